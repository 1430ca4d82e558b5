// From a wrong program to its mistake.
import { changed, solution, withMistake } from "../programs/mistakes.js";
import { accessibilityFaults } from "../support.js";
import { expect, test } from "./support.js";

test("a forgotten cap is shrunk, explained, stepped through, and tried first once mended", async ({ tester, page }) => {
  const verdict = await tester.test(withMistake("cap"));
  expect(verdict).toMatch(/^✗ Wrong answer.*It fails only where a brewery is stopped by its cap.*with no caps/);
  const smallest = page.locator(".smallest");
  await expect(smallest.locator("pre").first()).toHaveText("2 1\n1 0 2\n1 0 1\n3\n1\n1\n");
  await expect(smallest.getByRole("row", { name: "cost" })).toHaveText("cost5/19/2");
  await expect(smallest).toContainText("B2 stops at its cap, below the level 4");
  expect(await accessibilityFaults(page)).toEqual([]);

  await page.getByRole("link", { name: "Step through it" }).click();
  await expect(tester.part("narration")).toHaveText(
    /^This is the right plan: 3 L, at a cost of 5.*impossibly low, by 1\/2/,
  );
  await page.goBack();
  await page.getByRole("link", { name: "Read about it" }).click();
  await expect(page.getByRole("heading", { name: "2. Two breweries" })).toBeInViewport();
  await page.goBack();
  await tester.click("中文");
  await expect(tester.verdict).toContainText("有酿酒点被上限挡住");
  await page.setViewportSize({ width: 360, height: 740 });
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(360);
  await tester.click("English");

  await tester.firstFailure(`${withMistake("cap")}// not mended yet`);
  await expect(smallest).toContainText("The last failure was tried first, and it still fails");
  await tester.write(solution("split.cpp"));
  await expect(tester.verdict).toContainText("You have changed the program");
  await tester.click("Test");
  await expect(page.getByText("The instance that failed last time now gets the right answer")).toBeVisible({
    timeout: 120_000,
  });
  expect(await tester.finish()).toMatch(/^✓ All 500 instances passed/);
});

test("C++ is shown the line of a compile error, an overflow, an index and a division", async ({
  warmTester: tester,
  warmPage: page,
}) => {
  const typo = changed("split.cpp", "Int held = 0;", "Int held = <b>0</b>;");
  expect(await tester.test(typo.source)).toMatch(new RegExp(`^✗ Compile error.*line ${typo.line} `));
  await expect(page.locator(".cm-lintRange-error").first()).toContainText("<");
  await tester.verdict.getByRole("button").first().click();
  await expect(tester.editor).toBeFocused();

  for (const [right, wrong, fault] of [
    ["d[j] * LITRE;\n  solve", "d[j] * LITRE * LITRE / LITRE;\n  solve", "A signed integer overflows"],
    ["cin >> d[j],", "cin >> d[j + (m == 2) * N],", "An index is out of range"],
    ["a[i] == 0 ? cap : min", "min", "A division by zero"],
  ]) {
    const { source, line } = changed("split.cpp", right, wrong);
    expect(await tester.test(source)).toContain(`At line ${line} ${fault}`);
  }
});

test("a sum in too narrow a type is named at its line, and a narrowed seed is not", async ({ warmTester: tester }) => {
  const seed = "#include <random>\nlong long now = 1LL << 60; unsigned seed = now;\n";
  const verdict = await tester.test(seed + withMistake("short sum"));
  const { line } = changed("split.cpp", "cost += (", "");
  expect(verdict.match(/At line \d+ [^:]*/g)).toEqual([`At line ${line + 2} A value does not fit its type`]);
});

test("Python is shown the line of a syntax error and of an exception", async ({ warmTester: tester }) => {
  const typo = changed("split.py", "if volume == 0:", "if volume = 0:");
  expect(await tester.test(typo.source)).toMatch(new RegExp(`^✗ Compile error.*line ${typo.line} `));
  const { source, line } = changed("split.py", "lid = [b[i] + 2", "lid = [b[i] + 0 / a[i] + 2");
  expect(await tester.test(source)).toMatch(
    new RegExp(`^✗ Crash.*At line ${line} .*ZeroDivisionError.*fails only where a brewery has a = 0`),
  );
});
