// Where an error of Clang's is placed, and whether it is the program's fault or our toolchain's.
import { expect, test } from "vitest";
import { blameFor } from "../../www/toolchain/cpp/blame";
import { compilerErrors, linkerErrors } from "../../www/toolchain/cpp/diagnostics";

const isOurLimit = (errors) => blameFor(errors) === "ourLimit";
const errorOf = (message, notes = []) => ({ line: 1, column: 1, message, notes });

test.each([
  "use of undeclared identifier '__gnu_pbds'",
  "'sys/resource.h' file not found",
  "unknown type name '__m256i'",
  "invalid instruction",
  "undefined symbol: pthread_create",
])("what GCC on Linux has is our limit: %s", (message) => expect(isOurLimit([errorOf(message)])).toBe(true));

test.each([
  "use of undeclared identifier 'n'",
  "expected ';' after expression",
  "'mine.h' file not found",
  "undefined symbol: main",
  "'bits/std++.h' file not found",
  "'ext/pb_ds/assoc_containers.hpp' file not found",
  "'sys/resourse.h' file not found",
  "'atcoder/maxflw' file not found",
  "no member named '__gdc' in namespace 'std'",
  "no member named 'gp_hash_tabel' in namespace '__gnu_pbds'",
  "use of undeclared identifier 'tree'",
  "use of undeclared identifier 'Fork'",
])("a slip is the program's: %s", (message) => expect(blameFor([errorOf(message)])).toBe("compileError"));

test.each(["atcoder/maxflow", "boost/multiprecision/cpp_int.hpp", "windows.h"])("only some judges have %s", (name) =>
  expect(blameFor([errorOf(`'${name}' file not found`)])).toBe("someJudges"),
);

test("only the first error counts", () => {
  expect(isOurLimit([errorOf("expected expression"), errorOf("invalid instruction")])).toBe(false);
});

test("types that differ only where long has 32 bits are our limit", () => {
  const deduced = (types) => [errorOf("no matching function", [`deduced conflicting types for '_Tp' (${types})`])];
  expect(isOurLimit(deduced("'int64_t' vs. 'long'"))).toBe(true);
  expect(isOurLimit(deduced("'int' vs. 'long long'"))).toBe(false);
});

test("an error in the library is placed at the program's line that led there", () => {
  const printed = [
    "/usr/include/c++/v1/sort.h:7:3: error: invalid operands",
    "program.cpp:2:5: note: in instantiation of sort",
    "program.cpp:1:1: error: expected ';'",
    "fatal error: too many errors emitted, stopping now",
  ].join("\n");
  expect(compilerErrors(printed, "int a\n    sort(v);")).toEqual([
    { line: 2, column: 5, message: "invalid operands", involvesLibrary: true, notes: ["in instantiation of sort"] },
    { line: 1, column: 1, message: "expected ';'", involvesLibrary: false, notes: [] },
  ]);
});

test("a missing symbol is named once, at its first use", () => {
  const printed = "wasm-ld: error: program.o: undefined symbol: solve(int)\n".repeat(2);
  expect(linkerErrors(printed, "// solve\nvoid solve(int);")).toEqual([
    { line: 2, column: 6, message: "undefined symbol: solve(int)" },
  ]);
});
