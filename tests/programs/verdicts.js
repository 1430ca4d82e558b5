// Programs on which the page and a judge could disagree, each with the start of what the page should say.
import { changed, solution } from "./mistakes.js";
import { programBytes } from "./sources.js";

const PASSES = "^✓ All 500 instances passed";
const MAY_FAIL = "^Passed here, but may fail on the judge";

function changedCpp(right, wrong, says) {
  const { source, line } = changed("split.cpp", right, wrong);
  return { extension: "cpp", source, says: says.replaceAll("LINE", line) };
}

const file = (name, says) => ({ extension: name.split(".")[1], source: programBytes(name), says });
const python = (source, says) => ({ extension: "py", source, says });

const READ_N_M = "int n, m, hasPath;";
const READ_ABC = "cin >> a[i] >> b[i] >> c[i]";

export const PROGRAMS = {
  "a modern template": file("template.cpp", PASSES),
  "habits that need g++": file("habits.cpp", PASSES),
  "main in a thread": file("threaded.py", PASSES),
  "maxsize for infinity": python(`import sys\nassert sys.maxsize > 10**18\n${solution("split.py")}`, PASSES),

  "an old judge's habits": file("old-judge.cpp", `${MAY_FAIL}.*without returning a value.*It needs a file`),
  "exceptions and file streams": file("exceptions.cpp", `${MAY_FAIL}[^.]*It needs a file[^:]*$`),
  "named files": file("files.py", `${MAY_FAIL}.*At line \\d+ It needs a file`),
  "a short array, large arrays and no first value": changedCpp(
    READ_N_M,
    `${READ_N_M} static volatile int huge[200000000], seen[99]; int unset; huge[0] = unset; ` +
      "struct Last { int& n; ~Last() { huge[1] = seen[n - 1]; } } last{n};",
    `${MAY_FAIL}.*line LINE An index is out of range.*line LINE Its static arrays take 76\\d MB.*line LINE unset is used`,
  ),

  "reads in one argument list": changedCpp(
    READ_ABC,
    "[&] { auto get = [&]() { int v; cin >> v; return v; }; " +
      "tie(a[i], b[i], c[i]) = make_tuple(get(), get(), get()); }()",
    "^✗ .*line LINE g\\+\\+ evaluates these arguments from right to left",
  ),
  "unsynced input": changedCpp(
    "cin >> n >> m;",
    'ios::sync_with_stdio(false); scanf("%d%d", &n, &m);',
    "^✗ .*line LINE After sync_with_stdio",
  ),
  "unsynced output": changedCpp(
    'cout << digits(volume / LITRE) << "\\n";',
    'ios::sync_with_stdio(false); printf("%d\\n", int(volume / LITRE));',
    "^✗ .*line LINE After sync_with_stdio",
  ),
  "a no-break space": changedCpp(READ_N_M, "int\u00a0n, m, hasPath;", "^✗ Compile error.*line LINE a no-break"),

  "a misspelt header": changedCpp("#include <algorithm>", "#include <bits/std++.h>", "^✗ Compile error.*line LINE"),
  "a misspelt name": changedCpp("= gcdOf(cost,", "= std::__gdc(cost,", "^✗ Compile error.*line LINE"),
  "a misspelt import": python("import fractions.Fraction\n", "^✗ Crash.*line 1 .*ModuleNotFoundError"),
  "work left undone": python("import sys\nraise NotImplementedError('not implemented')\n", "^✗ Crash.*line 2 "),
  "a header of some judges": changedCpp(
    "#include <algorithm>",
    "#include <atcoder/maxflow>",
    "^This needs a header that only some judges have.*atcoder/maxflow",
  ),
};
