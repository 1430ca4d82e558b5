// What `stress` says that the failures of a whole solution share.
import { writeFileSync } from "node:fs";
import { changed, MISTAKES, PLACED, withMistake, withProbes } from "../programs/mistakes.js";
import { expect, test } from "../support.js";
import { compiled, stress } from "./programs.js";

/** The times are long, so that a slow machine sees the same instances. The stack is small, so that it soon ends. */
function tryOut(mistake, flags = "--count 150 --max-size 12") {
  const path = test.info().outputPath("mistake.cpp");
  writeFileSync(path, withMistake(mistake));
  return stress(`${flags} --explain-time 200 --memory-limit 32`, [compiled(path, ["-O1"])]).stdout;
}

for (const [mistake, [, , condition]] of Object.entries(MISTAKES)) {
  test(`${mistake}: it fails only where ${condition}`, () => {
    const stdout = tryOut(mistake, mistake === "last store" ? "--count 24" : undefined);
    expect(stdout).toMatch(
      new RegExp(`It fails only where ${condition}: \\d+ of \\d+ such instances, and none of \\d+ others`),
    );
    expect(stdout).toMatch(/Read about it: http\S+\?learn#[a-z]+\n/);
    expect(stdout.includes("Overflow is a likely cause")).toBe(mistake === "short sum");
    const simpler = { cap: "with no caps", slope: "after levelling a·x + b in place of 2a·x + b" }[mistake];
    expect(stdout.match(/the cost is exactly what it would be (.*)\./)?.[1]).toBe(simpler);
  });
}

for (const [mistake, [, , stage]] of Object.entries(PLACED)) {
  test(`${mistake}: the probes place it`, () => {
    const path = test.info().outputPath("mistake.py");
    writeFileSync(path, withProbes(mistake));
    const flags = "--judge bzoj --count 60 --max-size 6 --shrink-time 2 --explain-time 200";
    const { stdout } = stress(flags, [process.env.PYTHON ?? "python3", "-IS", path]);
    expect(stdout.match(/^Look at .*/gm)).toEqual([expect.stringMatching(stage)]);
  });
}

for (const [mistake, right, wrong, cause] of [
  ["only the last brewery paid", "cost += (", "cost = (", undefined],
  ["a wrong sign", "cost += (", "cost -= (", "wrong sign"],
  ["a count of cases read first", "cin >> n >> m;", "cin >> n >> n >> m;", "count of test cases"],
]) {
  test(`${mistake}: no cause is named but its own`, () => {
    const path = test.info().outputPath("mistake.cpp");
    writeFileSync(path, changed("split.cpp", right, wrong).source);
    const { stdout } = stress("--judge bzoj --count 80 --max-size 10", [compiled(path, ["-O1"])]);
    expect(stdout.match(/jumps|Overflow|wrong sign|count of test cases/g) ?? []).toEqual(cause ? [cause] : []);
  });
}

test("a program that is always wrong is told so, and given no pattern", () => {
  const { stdout } = stress("--count 200", ["echo", "7", "7/3"]);
  expect(stdout).toContain("It failed on 30 of 30 instances.");
  expect(stdout).not.toContain("only where");
});
