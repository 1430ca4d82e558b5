// From a program's probes to the stage at fault, and runs on the user's own input.
import { solution, withProbes } from "../programs/mistakes.js";
import { accessibilityFaults, caseText } from "../support.js";
import { expect, test } from "./support.js";

test("a probe off the curve places the fault, is drawn, outlasts a visit elsewhere, and leads to Tangents", async ({
  tester,
  page,
}) => {
  await tester.write(withProbes("offers too much"));
  await page.keyboard.press("ControlOrMeta+Enter");
  expect(await tester.finish()).toMatch(/^✗ Wrong answer.*Look at the capacities.*above the curve/);
  await expect(tester.part("probes")).toContainText(/finds a flow of .*, and the true one is/);
  expect(await accessibilityFaults(page)).toEqual([]);
  await page.getByRole("link", { name: "Back to the full page" }).click();
  await page.getByRole("link", { name: "Test my program" }).click();
  await page.getByRole("link", { name: "Step through it in Tangents" }).click();
  await expect(tester.button("Tangents")).toHaveAttribute("aria-pressed", "true");
});

test("a program with no probes is shown the line to add, and an endless loop is told of no count", async ({
  warmTester: tester,
}) => {
  expect(await tester.test(`${solution("split.py")}print(0)`)).toContain('print(f"lambda = {level}, flow = {flow}"');
  const endless = await tester.test("#include <cstdio>\nint main() { for (;;); }");
  expect(endless).toMatch(/^✗ Time-out.*a loop that never ends/);
  expect(endless).not.toContain("count");
});

test("the user's own input gets the output, standard error and a verdict, and is kept", async ({ tester, page }) => {
  await tester.write(`${solution("split.py")}print("<b>done</b>", file=sys.stderr)`);
  await page.getByText("Run it on your own input").click();
  const [input, outcome] = [page.getByRole("textbox", { name: "Your input" }), tester.part("own-run")];
  const run = async (text) => {
    await input.fill(text);
    await tester.button("Run").dblclick();
    return outcome.textContent({ timeout: 200_000 });
  };
  expect(await run(caseText("contest/sample.in"))).toMatch(/^✓ Right answer.*42\/1.*<b>done<\/b>/s);
  expect(await accessibilityFaults(page)).toEqual([]);
  expect(await run("1 1\n1 x 1\n1\n1")).toMatch(/^No verdict.*its line 2.*ValueError/s);
  await tester.write("import sys\nprint('1 1/1')");
  expect(await run("1 1\n2 0 1\n1\n1")).toMatch(/^✗ Wrong answer.*impossibly low, by 1/);
  expect(await run("1 1\n301 0 1\n1\n1")).toMatch(/^Wrong answer.*No judge could give this input/);
  await page.reload();
  await expect(input).toHaveValue("1 1\n301 0 1\n1\n1");
});

test("a Python that cannot start says so at once", async ({ tester, page }) => {
  await page.addInitScript(() => {
    // The sandbox's frame makes its worker from a blob.
    const { Blob: Original } = window;
    const broken = "WebAssembly.Instance = function () { throw new RangeError('out of memory'); };";
    if (window !== top)
      window.Blob = new Proxy(Original, { construct: (_, [parts, type]) => new Original([broken, ...parts], type) });
  });
  await page.reload();
  await tester.write("print(1)");
  await tester.click("Test");
  // Sooner than the two minutes after which a start is given up.
  await expect(tester.verdict).toContainText("The test could not run", { timeout: 100_000 });
});
