// Right programs are not blamed, whatever their habits.
import { solution } from "../programs/mistakes.js";
import { programBytes, programNames } from "../programs/sources.js";
import { expect, test } from "./support.js";

for (const name of programNames) {
  test(`${name} passes`, async ({ warmTester: tester }) => {
    await tester.open(name, programBytes(name));
    expect(await tester.test()).toMatch(/^✓ All 500 instances passed/);
  });
}

test("what only our toolchain lacks is called our limit", async ({ warmTester: tester }) => {
  for (const source of [
    `${solution("split.cpp")}void spin() { asm("pause"); } auto used = spin;`,
    "import numpy\n",
    "import sys\nprint(raw_input())\n",
  ]) {
    expect(await tester.test(source)).toMatch(/^This cannot be run here.*our limit/);
  }
});

test("a program with long or long double is told that the judge may differ", async ({ warmTester: tester }) => {
  const source = `#include <cstdio>\nint main() { long n = 1; long double x = 2; printf("%ld %Lf", n, x); }`;
  expect(await tester.test(source)).toMatch(/uses long, which has 32 bits.*uses long double/);
});
