import { existsSync, mkdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { caseText, command, expect, gensokyo, root, test } from "../support.js";

function stress(fault, flags = []) {
  const cwd = test.info().outputDir;
  mkdirSync(cwd, { recursive: true });
  const program = [process.execPath, join(root, "tests/command/wrong-solution.js"), command, fault, "log"];
  const { status, stdout } = gensokyo(["stress", ...flags, "--", ...program], { cwd });
  return { status, stdout, read: (name) => readFileSync(join(cwd, name), "utf8") };
}

// Each of these starts Node hundreds of times.
test.describe.configure({ timeout: 300_000 });

/** Leaves out the sample, which takes hundreds of runs more to shrink. */
const SMALL = ["--max-size", "9"];
const sizeOf = (text) => text.split("\n")[0];
const isLegal = (input) => gensokyo(["--limits"], { input }).stderr.includes("within QOJ");

test("a right solution passes, on the sample and then legal input that grows to full size", () => {
  const { status, stdout, read } = stress("none", ["--count", "33"]);
  expect([status, stdout]).toEqual([0, "All 33 instances passed, up to 100 × 100, within QOJ's limits.\n"]);
  const runs = read("log")
    .trim()
    .split("\n")
    .map((line) => JSON.parse(line));
  expect(runs[0].input).toBe(caseText("contest/sample.in"));
  expect([runs.length, runs[1].input[0] < 4, sizeOf(runs[33].input)]).toEqual([34, true, "100 100"]);
  const distinctA = (input) => new Set(input.split("\n", Number.parseInt(input, 10) + 1).map(parseFloat)).size;
  expect(Math.max(...runs.map(({ input }) => distinctA(input)))).toBeGreaterThan(30);
  expect(runs.every(({ input, cost }) => isLegal(input) && BigInt(cost.split("/")[1]) <= 10n ** 24n)).toBe(true);
});

test("whole amounts only: shrunk, saved, shown and linked", async ({ blank: app, page, site }) => {
  const { status, stdout, read } = stress("integers", [...SMALL, "--page", site]);
  expect(status).toBe(1);
  expect(stdout).toMatch(/^Wrong answer: the cost is too high by/);
  expect(sizeOf(read("failure-1.in"))).toBe("2 1");
  expect(isLegal(read("failure-1.in"))).toBe(true);
  const [volume, cost] = read("failure-1.ans").split("\n");
  expect(stdout).toMatch(new RegExp(`expected +\\| actual\\n +${volume} +\\| ${volume}\\n +${cost} +\\| \\d+/1`));
  await page.goto(stdout.match(/http\S+/)[0]);
  await app.expectAnswer(`${volume} ${cost}`);
  await expect(app.part("expected")).toContainText("too high");
});

test("an unreduced fraction", () => {
  const { stdout, read } = stress("unreduced", SMALL);
  expect(stdout).toContain("both its terms can be divided by 2");
  expect(sizeOf(read("failure-1.in"))).toBe("2 1");
});

test("linear ties mishandled: the least tie there is, with a + b still positive", () => {
  const { stdout, read } = stress("ties", SMALL);
  expect(stdout).toContain("Wrong answer");
  expect(read("failure-1.in")).toBe("2 1\n0 1 1\n0 1 1\n1\n1\n1\n");
  expect(isLegal(read("failure-1.in"))).toBe(true);
});

test("a hang is timed out, and its children go with it", async () => {
  const { stdout, read } = stress("hang", ["--time-limit", "5", "--judge", "bzoj", "--max-size", "2"]);
  expect(stdout).toContain("Time-out");
  expect(sizeOf(read("failure-1.in"))).toBe("2 1");
  test.skip(process.platform !== "linux", "the check reads /proc");
  const isRunning = (pid) => existsSync(`/proc/${pid}`) && !readFileSync(`/proc/${pid}/stat`, "utf8").includes(") Z");
  expect(read("log").trim().split("\n").filter(isRunning)).toEqual([]);
});

test("a crash shows its standard error harmlessly, and no saved case is overwritten", () => {
  const { stdout, read } = stress("crash");
  expect(stdout).toMatch(/^Crash: exit (status|code): 7[\s\S]*\uFFFD\[2Jindex out of range/);
  expect(sizeOf(read("failure-1.in"))).toBe("1 1");
  expect(stress("flood").stdout).toMatch(/^Too much output[\s\S]{0,8000}failure-2\.in/);
});

test("there is no shell, and a missing program is explained", () => {
  const { status, stderr } = gensokyo(["stress", "--", "echo 1; echo 2"]);
  expect([status, stderr]).toEqual([2, expect.stringContaining("cannot run echo 1; echo 2")]);
});
