// The page's verdict is the judge's, or says that it may not be. The judge here is this machine's g++ or Python.
// To hold more programs to that, name their folder in PROGRAMS.
import { spawnSync } from "node:child_process";
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { stress } from "../command/programs.js";
import { solution } from "../programs/mistakes.js";
import { PROGRAMS } from "../programs/verdicts.js";
import { expect, test } from "./support.js";

const compiler = process.env.CXX ?? "c++";
/** Other compilers, and GCC for other processors, order arguments otherwise. */
const isLikeJudge =
  process.arch === "x64" && /Free Software/.test(spawnSync(compiler, ["--version"], { encoding: "utf8" }).stdout);

function passesNatively({ extension, source, judge = "qoj" }) {
  const [path, built] = [`program.${extension}`, "program"].map((name) => test.info().outputPath(name));
  writeFileSync(path, source);
  const compile = () => spawnSync(compiler, ["-O2", "-DONLINE_JUDGE", "-o", built, path]).status === 0;
  if (extension === "cpp" && !compile()) return false;
  const command = extension === "cpp" ? [built] : [process.env.PYTHON ?? "python3", path];
  const flags = `--judge ${judge} --count 24 --time-limit 20 --shrink-time 0.001 --explain-time 0.001`;
  return stress(flags, command).status === 0;
}

const folder = process.env.PROGRAMS;
const further = (folder ? readdirSync(folder) : [])
  .filter((name) => /\.(cpp|py)$/.test(name))
  .map((name) => {
    const judge = name.includes("bzoj") ? "bzoj" : "qoj";
    return [name, { extension: name.split(".").at(-1), source: readFileSync(join(folder, name)), judge, says: "" }];
  });

for (const [name, program] of [...Object.entries(PROGRAMS), ...further]) {
  test(`the page agrees with the judge on ${name}`, async ({ warmTester: tester }) => {
    await tester.open(`program.${program.extension}`, Buffer.from(program.source));
    await tester.page.getByRole("combobox", { name: "Limits" }).selectOption(program.judge ?? "qoj");
    const verdict = await tester.test();
    expect(verdict).toMatch(new RegExp(program.says));
    test.skip(program.extension === "cpp" && !isLikeJudge, "the judge's compiler is g++ for x86-64");
    if (/^[✓✗]/.test(verdict)) expect(verdict[0], verdict).toBe(passesNatively(program) ? "✓" : "✗");
  });
}

test("what a judge has and our toolchain lacks is called our limit", async ({ warmTester: tester }) => {
  for (const source of [
    `${solution("split.cpp")}void spin() { asm("pause"); } auto used = spin;`,
    "#include <bits/extc++.h>\n__gnu_pbds::gp_hash_table<int, int> table;\nint main() {}",
    "import numpy\n",
    "import sys\nprint(raw_input())\n",
  ]) {
    expect(await tester.test(source)).toMatch(/^This cannot be run here.*our limit/);
  }
});

test("every header that we excuse is one that g++ has", async () => {
  test.skip(!isLikeJudge, "the judge's compiler is g++ for x86-64");
  const { GCC_HEADERS } = await import("../../www/toolchain/cpp/blame.ts");
  const input = GCC_HEADERS.map((name) => `#if !__has_include(<${name}>)\n${name}\n#endif\n`).join("");
  expect(spawnSync(compiler, ["-xc++", "-E", "-P", "-"], { input, encoding: "utf8" }).stdout.trim()).toBe("");
});
