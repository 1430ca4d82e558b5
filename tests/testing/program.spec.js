// The program as a text: its language, how it is kept, and the tests for those that the page cannot run.
import { spawnSync } from "node:child_process";
import { mkdirSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { pathToFileURL } from "node:url";
import { unzipSync } from "fflate";
import { solution } from "../programs/mistakes.js";
import { accessibilityFaults, caseText, command, drive, frozen, gensokyo, root } from "../support.js";
import { driveTester, expect, test } from "./support.js";

const chosen = (page) => page.getByRole("combobox", { name: "Language" }).locator("option:checked");

test("the header, the menu of a narrow window and the essay lead here, and the way back keeps the instance", async ({
  app,
  page,
  site,
}) => {
  await app.load("edge/two-levels");
  const link = page.getByRole("link", { name: "Test my program" });
  await link.click();
  await expect(page).toHaveTitle(/^Test my program/);
  expect(await accessibilityFaults(page)).toEqual([]);
  await page.getByRole("link", { name: "Back to the full page" }).click();
  await app.expectAnswer(caseText("edge/two-levels.ans"));
  await page.setViewportSize({ width: 390, height: 800 });
  await app.click("Settings and help");
  await expect(link).toHaveAttribute("href", "?test");
  await page.goto(`${site}?learn`);
  await expect(link.last()).toHaveAttribute("href", "?test");
});

test("the language is recognised, and can be overruled", async ({ tester, page }) => {
  await expect(tester.button("Test")).toBeDisabled();
  for (const [name, language] of Object.entries({ "split.cpp": "C++", "tangents.py": "Python" })) {
    await tester.write(solution(name));
    await expect(chosen(page)).toHaveText(`${language} (recognised)`);
  }
  await tester.write("import java.util.*;\nclass Main {}");
  await expect(page.getByText("This looks like Java")).toBeVisible();
  await expect(tester.button("Test")).toBeDisabled();
  await page.getByRole("combobox", { name: "Language" }).selectOption("python");
  await expect(tester.button("Test")).toBeEnabled();
});

test("a file in GBK is read, and one that is no source leaves the program alone", async ({ tester }) => {
  await tester.open("wine.cpp", Buffer.from("// \xbe\xc6", "latin1"));
  await expect(tester.editor).toHaveText("// 酒");
  for (const [bytes, cause] of [
    [Buffer.from("\x7fELF\0\0"), "not text"],
    [Buffer.alloc(2 << 20, "x"), "over 1 MB"],
  ]) {
    await tester.open("a.out", bytes);
    await expect(tester.part("error")).toContainText(cause);
    await expect(tester.editor).toHaveText("// 酒");
  }
});

test("each tab keeps its program, one that was replaced can be had back, and nothing runs unasked", async ({
  tester,
  page,
  context,
  site,
}) => {
  await tester.write("print('first')");
  await expect(tester.button("Earlier")).toBeHidden();
  await tester.write("print(0)");
  await tester.choose("Earlier", "first");
  const other = driveTester(drive(await context.newPage()));
  await other.page.goto(`${site}?test`);
  await expect(other.editor).toHaveText("print('first')");
  await other.write("print('other')");
  await page.bringToFront();
  await tester.write("print('second')");
  await page.reload();
  await expect(tester.editor).toHaveText("print('second')");
  await expect(page.getByText("What Test does")).toBeVisible();
  expect(page.url()).toBe(`${site}?test`);
  await tester.click("Earlier");
  await expect(page.locator(".menu-list small")).toHaveText(["print('first')", "print('other')", "print(0)"]);
  await page.getByRole("button", { name: /first/ }).click();
  await expect(tester.editor).toHaveText("print('first')");
});

test("line numbers are pointed out and removed, and versions of one program do not fill Earlier", async ({
  tester,
  page,
}) => {
  const lines = solution("split.py").trimEnd().split("\n");
  await tester.write(lines.map((line, at) => `${at + 1} ${line}`).join("\n"));
  await expect(page.getByText("pasted with its line numbers")).toBeVisible();
  await tester.click("Remove them");
  await expect(page.getByText("pasted with its line numbers")).toBeHidden();
  for (const version of [1, 2, 3]) await tester.write(`${solution("split.py")}# version ${version}`);
  await tester.click("Earlier");
  await expect(page.locator(".menu-list small")).toHaveText(["# version 2", /^1 #/]);
});

test("a phone is warned of the compiler's memory, until it has worked there", async ({ tester, page }) => {
  await page.setViewportSize({ width: 390, height: 800 });
  await tester.write("int main() {}");
  await expect(page.getByText("can take 3 GB")).toBeVisible();
  await page.evaluate(
    (stored) => {
      for (const [area, items] of Object.entries(stored)) Object.assign(window[area], items);
    },
    JSON.parse(frozen("storage-v5.json")),
  );
  await page.reload();
  await expect(page.getByRole("textbox", { name: "Your input" })).toHaveValue("1 1\n2 0 1\n1\n1");
  await expect(page.getByText("What Test does")).toBeVisible();
  await expect(page.getByText("can take 3 GB")).toBeHidden();
});

test("a browser that will not save the program says so", async ({ tester, page }) => {
  await page.evaluate(() => {
    Storage.prototype.setItem = () => {
      throw new DOMException("full", "QuotaExceededError");
    };
  });
  await tester.write("print(1)");
  await expect(page.getByText("will not save your program")).toBeVisible();
});

test("storage of version 4 opens whole", async ({ tester, page }) => {
  await page.evaluate(
    (stored) => {
      for (const [area, items] of Object.entries(stored)) Object.assign(window[area], items);
    },
    JSON.parse(frozen("storage-v4.json")),
  );
  await page.reload();
  await expect(tester.editor).toContainText("exit(open(0)");
  await expect(chosen(page)).toHaveText("Python");
  await expect(page.getByRole("combobox", { name: "Limits" })).toHaveValue("bzoj");
  await tester.test();
  await expect(page.locator(".smallest pre").first()).toHaveText("1 1\n3 0 1\n1\n1\n");
  await tester.choose("Earlier", "酒");
  await expect(tester.editor).toHaveText("x = 2 # 酒");
  await expect(chosen(page)).toHaveText("Python");
});

test("the single file cannot test, but gives legal tests and a script that stops at the first difference", async ({
  tester,
  page,
}) => {
  await page.goto(`${pathToFileURL(join(root, "dist/gensokyo.html"))}?test`);
  await tester.write("print(1)");
  await expect(page.getByText("has no compiler in it")).toBeVisible();
  await expect(tester.button("Test")).toBeDisabled();
  const files = unzipSync(await tester.download(() => tester.click("Download the tests")));
  const text = (name) => Buffer.from(files[name]).toString();
  expect(Object.keys(files)).toHaveLength(3 + 2 * 501);
  expect([text("tests/000.in"), text("tests/001.in").slice(0, 4)]).toEqual([caseText("contest/sample.in"), "1 1\n"]);
  expect(text("tests/500.in")).toMatch(/^100 100\n/);
  expect(gensokyo(["--limits"], { input: text("tests/500.in") }).stderr).toContain("within QOJ");
  expect(text("run.bat")).toMatch(/^@echo off\r\n/);

  test.skip(process.platform === "win32", "run.sh needs a POSIX shell");
  const folder = test.info().outputPath("my tests");
  for (const [name, bytes] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), bytes);
  }
  const run = (...program) => {
    const { status, stdout } = spawnSync("sh", [join(folder, "run.sh"), ...program], { encoding: "utf8" });
    return [status, stdout.split("/tests/").at(-1)];
  };
  expect(run(command)).toEqual([0, "500.in \nAll tests passed.\n"]);
  expect(run("printf", "8\\r\\n42/1 \\r\\n")).toEqual([1, expect.stringMatching(/^001.in Wrong answer/)]);
  expect(run("false")).toEqual([1, "000.in Crash: exit code 1\n"]);
});
