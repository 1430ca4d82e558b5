// What `stress` makes of whole solutions with real mistakes, and what the page says at the link that it gives.
import { command, expect, test } from "../support.js";
import { compiled, isLegal, sizeOf, stress } from "./programs.js";

/** A size below 10 leaves out the sample, which takes hundreds of runs more to shrink. */
const tryOut = (mistake, flags = "") =>
  stress(`--max-size 9 ${flags}`.trim(), [compiled("tests/command/mistaken.cpp", ["-fwrapv"]), ...mistake.split(" ")]);
const follow = ({ page }, stdout) => page.goto(stdout.match(/http\S+/)[0]);

test("whole amounts only: shrunk, saved, shown and linked, with no cause made up", async ({ blank: app, site }) => {
  const { status, stdout, read } = tryOut("whole-litres", `--page ${site}`);
  expect(status).toBe(1);
  expect(stdout).toMatch(/^Wrong answer: the cost is too high by/);
  expect(stdout).not.toMatch(/likely/);
  expect(sizeOf(read("failure-1.in"))).toBe("2 1");
  expect(isLegal(read("failure-1.in"))).toBe(true);
  const [volume, cost] = read("failure-1.ans").split("\n");
  expect(stdout).toMatch(new RegExp(`expected +\\| actual\\n +${volume} +\\| ${volume}\\n +${cost} +\\| \\d+/1`));
  await follow(app, stdout);
  await app.expectAnswer(`${volume} ${cost}`);
  await expect(app.part("expected")).toContainText("too high");
  await expect(app.slider).toHaveValue(await app.slider.getAttribute("max"));
  await expect(app.part("narration")).toHaveText(/^This is the right plan: .*Your output differs.*too high by/);
  await app.click("First step");
  await app.click("Last step");
  await expect(app.part("narration")).toContainText("Done");
});

test("an unreduced fraction", () => {
  const { stdout, read } = tryOut("unreduced");
  expect(stdout).toContain("both its terms can be divided by 2");
  expect(sizeOf(read("failure-1.in"))).toBe("2 1");
});

test("linear ties mishandled: the least tie there is, with a + b still positive", () => {
  const { stdout, read } = tryOut("ties");
  expect(stdout).toContain("Wrong answer");
  expect(read("failure-1.in")).toBe("2 1\n0 1 1\n0 1 1\n1\n1\n1\n");
  expect(isLegal(read("failure-1.in"))).toBe(true);
});

test("a forgotten cap is shown with wine, and not as a fault about c = 0", () => {
  expect(tryOut("no-cap").read("failure-1.in")).toBe("1 1\n1 0 1\n2\n1\n");
});

test("a fault that needs a dry instance keeps it dry", () => {
  const { read } = stress("--max-size 9", ["sh", "-c", '"$0" | sed "s,^0/1$,0,"', command]);
  expect([sizeOf(read("failure-1.in")), read("failure-1.ans")]).toEqual(["1 1", "0\n0/1\n"]);
});

test("jumps left out are named, and so is the sum when the points on standard error are right", () => {
  const { stdout, read } = tryOut("no-jumps");
  expect(read("failure-1.in")).toBe("1 1\n0 1 1\n1\n1\n");
  expect(stdout).toContain("short by exactly what the jumps cost, 1.");
  expect(stdout).toContain('fprintf(stderr, "lambda = %.9f, flow = %.9f');
  expect(stdout).not.toMatch(/final sum|Overflow/);
  expect(tryOut("no-jumps with-points").stdout).toMatch(/Look at the final sum[\s\S]*what the jumps cost/);
});

test("a cost summed in doubles is put down to precision", () => {
  const { stdout } = tryOut("doubles");
  expect(stdout).toContain("Lost precision is a likely cause");
  expect(stdout).not.toContain("Overflow");
});

for (const width of ["64-bits", "128-bits"]) {
  test(`fractions of ${width} are put down to overflow, however far they are shrunk`, () => {
    for (const seed of [1, 2])
      expect(tryOut(width, `--seed ${seed}`).stdout).toMatch(/fails only where .* more than \d+ bits.*\n.*overflow/);
  });
}

test("a link keeps any output, and raises no note of its own", async ({ blank: app, page, site }) => {
  for (const [output, shown, said] of [
    ["1\\n-5/3\\n", "1\n-5/3", /“-5\/3” is not.*A wrong sign/],
    ["demand = 3 # \\033[2J\\n<b>1</b>", "demand = 3 # \uFFFD[2J\n<b>1</b>", /Expected two values/],
  ]) {
    await page.goto("about:blank");
    await follow(app, stress(`--max-size 1 --page ${site}`, ["printf", output]).stdout);
    await expect(app.part("expected")).toHaveText(said);
    expect(await app.text()).toContain(`\nYour output\n${shown}`);
    await expect(page.getByText(/skipped/i)).toHaveCount(0);
  }
});
