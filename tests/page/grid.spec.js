// The grid of generators: what it shows, and how a change in it reaches the text.
import { accessibilityFaults, caseText, drive, expect, frozen, test } from "../support.js";

const EXERCISE = "C1 = 120 + 8P1 + 0.01P1²  (1)\nC2 = 90 + 6P2 + 0.02P2²  (2)\n20 ≤ P1 ≤ 150\ndemand = 210\nIt rains.";
const TABLE = "name,c2,c1,c0,Pmin,Pmax\nG1,0.01,8,120,20,150\nG2,0.02,6,90,0,Inf\ndemand = 210\n";

const cell = (app, name) => app.part("read-as").getByRole("textbox", { name, exact: true });
const tick = (app) => app.button("✓ Proven optimal");
const cellsOf = (app) =>
  app.page.locator(".grid input").evaluateAll((inputs) => inputs.map(({ value }) => value).join(","));
const expectCells = (app, cells) => expect.poll(() => cellsOf(app)).toBe(cells);

/** With Tab between them, and Enter after the last. */
async function typeCells(page, ...texts) {
  for (const [at, text] of texts.entries()) {
    await page.keyboard.type(text);
    await page.keyboard.press(at + 1 < texts.length ? "Tab" : "Enter");
  }
}

function pasteBlock(field, text) {
  return field.evaluate((element, pasted) => {
    const clipboardData = new DataTransfer();
    clipboardData.setData("text/plain", pasted);
    element.dispatchEvent(new ClipboardEvent("paste", { clipboardData, bubbles: true, cancelable: true }));
  }, text);
}

test("free text has its answer at once, and its tick when the table is used", async ({ app, page }) => {
  await app.paste(EXERCISE);
  await app.expectAnswer("210 6032/3");
  await expectCells(app, "0.01,8,120,20,150,0.02,6,90,0,,210");
  await expect(app.part("doubt-notice")).toHaveText("Optimal, if this table is right");
  await expect(page.locator(".editor .unused")).toHaveText("It rains.");
  await cell(app, "G2, × P²").focus();
  await expect(page.locator(".editor .source")).toHaveText("C2 = 90 + 6P2 + 0.02P2²");
  expect(await accessibilityFaults(page)).toEqual([]);
  await app.click("Use this table");
  await expect(tick(app)).toBeVisible();
  expect(await app.text()).toBe(`${TABLE}${EXERCISE.replace(/^/gm, "# ")}\n`);
  await expect(app.button("Use this table")).toBeHidden();
});

test("a change to a proposal waits for the button, outlasts a reload, and can be undone", async ({ app, page }) => {
  await app.paste(EXERCISE);
  await cell(app, "G2, max MW").fill("50");
  await page.keyboard.press("Enter");
  await expect(app.part("stale")).toContainText("before your changes");
  expect(await app.text()).toBe(EXERCISE);
  await page.keyboard.press("ControlOrMeta+z");
  await expect(app.part("doubt-notice")).toBeVisible();
  await expect(cell(app, "G2, max MW")).toHaveValue("");
  await app.click("Redo");
  await page.reload();
  await expect(cell(app, "G2, max MW")).toHaveValue("50");
  await app.click("Use this table");
  await app.expectAnswer("200 1985/1");
});

test("a plain text keeps its tick, and follows each change in its own layout", async ({ app, page }) => {
  await app.paste("Pmax;c1;name\n50;9;A\n70;8;B\nLoad: 60 MW");
  await expect(tick(app)).toBeVisible();
  await cell(app, "A, × P").focus();
  await typeCells(page, "7", "", "", "40", "", "9.5");
  await expect.poll(app.text).toBe("Pmax;c1;name\n40;7;A\n70;9.5;B\nLoad: 60 MW");
  await app.expectAnswer("60 470/1");
  await expect(cell(app, "B, × P")).toBeFocused();
  await app.click("+ Generator");
  await typeCells(page, "", "1", "", "", "5");
  await app.expectAnswer("60 855/2");
  await app.click("Remove A");
  await expect.poll(app.text).toBe("Pmax;c1;name\n70;9.5;B\n5;1;G3\nLoad: 60 MW");
  await expect(tick(app)).toBeVisible();
});

test("Undo straight after a change takes back that change", async ({ app, page }) => {
  await app.paste(TABLE);
  await cell(app, "G2, fixed").fill("91");
  await page.keyboard.press("Enter");
  await app.expectAnswer("210 6035/3");
  await cell(app, "G2, fixed").fill("92");
  await cell(app, "G2, fixed").evaluate((field) => {
    for (const keys of [{ key: "Enter" }, { key: "z", ctrlKey: true }])
      field.dispatchEvent(new KeyboardEvent("keydown", { ...keys, bubbles: true, cancelable: true }));
  });
  await expect(app.button("Redo")).toBeEnabled();
  await expect(cell(app, "G2, fixed")).toHaveValue("91");
  await app.click("Redo");
  await app.expectAnswer("210 6038/3");
});

test("typing in the text says that it drops changes to the table, and Undo has them", async ({ app, page }) => {
  await app.paste(EXERCISE);
  await cell(app, "G2, max MW").fill("50");
  await page.locator(".editor .cm-content").press("ControlOrMeta+End");
  await expect(app.part("stale")).toBeVisible();
  await page.keyboard.type("!");
  await expect(app.part("notice")).toContainText("Undo brings them back");
  await app.click("Undo");
  await expect(cell(app, "G2, max MW")).toHaveValue("50");
});

test("a term that is not understood is not guessed at", async ({ app }) => {
  await app.paste("C1 = 120 + 8P1 + 0.01P1^2 + 300 sin(0.03P1)\ndemand = 5");
  await expectCells(app, "0.01,8,120,,,5");
});

test("a cell that cannot be written is marked, and what was typed stays", async ({ app, page }) => {
  await app.paste(TABLE);
  await cell(app, "G2, fixed").fill("9o");
  await page.keyboard.press("Tab");
  await expect(app.part("grid-error")).toContainText('fixed cost of generator G2, found "9o"');
  await expect(cell(app, "G2, fixed")).toHaveAttribute("aria-invalid", "true");
  await expect(tick(app)).toHaveCount(0);
  await cell(app, "G2, fixed").fill("91");
  await page.keyboard.press("Tab");
  await app.expectAnswer("210 6035/3");
  await expect(app.part("grid-error")).toBeHidden();
});

test("equations can be called slopes", async ({ app, page }) => {
  await app.paste("C1 = 12 + 0.2P1\nC2 = 9 + 0.3P2\ndemand = 210");
  await page.getByLabel("What the formulas give").selectOption("slopes");
  await expect(page.getByRole("heading", { name: "Read as: cost of one more MW" })).toBeVisible();
  await app.click("Use this table");
  await app.expectAnswer("210 4905/1");
});

test("a refused text leaves what was found in the grid, and a way on", async ({ app }) => {
  for (const [text, words] of [
    [caseText("homework/refused-lost-square.txt"), "The table below takes it for one"],
    [`${EXERCISE}\nPL = 0.001P1^2`, "no place for losses"],
  ]) {
    await app.load("edge/equalise");
    await app.paste(text);
    await expect(app.part("error")).toContainText(words);
    await app.click("Use this table");
    await app.expectAnswer("210 6032/3");
  }
  await app.paste("Two sets share 210 MW. The first costs 120 an hour.");
  await expectCells(app, ",,,,,,,,,,210");
  await expect(app.button("Use this table")).toBeDisabled();
});

test("Examples offers the grid empty, and a block can be pasted into it", async ({ app, page }) => {
  await app.choose("Examples", "Empty grid");
  await expect(cell(app, "G1, × P²")).toBeFocused();
  await expect(app.part("error")).toHaveCount(0);
  await pasteBlock(cell(app, "G1, × P²"), "c1\tc2\n1\t2");
  await expect(app.part("notice")).toContainText("That block has headings");
  await pasteBlock(cell(app, "G1, × P²"), "A\t1\t2\r\nB\t0,5\t3\r\nC\t0\t9\t\t\t4\r\n");
  await expectCells(app, "1,2,,,,0,5,3,,,,0,9,,,4,");
  await cell(app, "Demand (MW)").fill("2");
  await app.click("Use this table");
  await expect.poll(app.text).toContain("A,1,2,0,0,Inf\nB,0.5,3,0,0,Inf\nC,0,9,0,0,4\ndemand = 2\n");
  await expect(tick(app)).toBeVisible();
  expect(await accessibilityFaults(page)).toEqual([]);
});

test("of thousands of rows only some are on the page, and the keys reach them all", async ({ app, page }) => {
  const rows = Array.from({ length: 5000 }, (_, i) => `U${i + 1},${10 + (i % 50)},100`);
  await app.paste(`name,c1,Pmax\n${rows.join("\n")}\ndemand = 50`);
  await cell(app, "U1, × P").focus();
  expect(await page.locator(".grid input").count()).toBeLessThan(200);
  await page.keyboard.press("ControlOrMeta+End");
  await expect(cell(app, "U5000, max MW")).toBeInViewport();
  for (const key of ["ArrowUp", "ArrowLeft", "ArrowLeft", "ArrowLeft", "1", "Enter"]) await page.keyboard.press(key);
  await app.expectAnswer("50 50/1");
  await expect(page.locator(".editor .source")).toHaveText("59");
  await page.keyboard.press("Escape");
  await expect(cell(app, "Demand (MW)")).toBeFocused();
});

test("every column fits a phone", async ({ app, page }) => {
  await page.setViewportSize({ width: 390, height: 844 });
  await app.choose("Examples", "Three generators");
  await expect(cell(app, "G1, × P²")).toHaveValue("0.001562");
  const cut = await page
    .locator("html, .cells, .grid input")
    .evaluateAll((all) =>
      all.filter((it) => it.scrollWidth > it.clientWidth + 1).map((it) => it.outerHTML.slice(0, 80)),
    );
  expect(cut).toEqual([]);
});

test("a draft in storage of version 4 opens with its text", async ({ blank: app, page, site }) => {
  const { sessionStorage: kept } = JSON.parse(frozen("storage-v4.json"));
  await page.addInitScript((all) => Object.assign(sessionStorage, all), kept);
  await page.goto(site);
  await expectCells(app, "0,7,0,0,,5");
});

test("a guess is marked on its cell, with its words, until it is corrected", async ({ app, page }) => {
  await app.paste(caseText("doubts/its-maximum.txt"));
  await expect(app.part("read-as")).toContainText("guesses, from “Its maximum output is 220 MW”");
  await expect(page.locator(".grid .guessed")).toHaveCount(2);
  await cell(app, "G2, max MW").fill("");
  await page.keyboard.press("Enter");
  await expect(page.locator(".grid .guessed")).toHaveAccessibleName("G1, max MW");
  await app.click("Use this table");
  await app.expectAnswer(caseText("doubts/its-maximum.ans"));
  await expect(page.locator(".grid .guessed")).toHaveCount(0);
});

test("the first click on Use this table counts, straight after typing the demand", async ({ app, page }) => {
  await app.paste(EXERCISE);
  await cell(app, "Demand (MW)").fill("200");
  await app.button("Use this table").click({ delay: 400 });
  await expect(tick(app)).toBeVisible();
  await expect(page.locator(".editor")).toContainText("demand = 200");
});

test("a double click on × removes one row", async ({ app }) => {
  await app.paste("name,c1,Pmax\nA,1,50\nB,2,50\nC,3,50\ndemand = 60");
  await cell(app, "A, × P").hover();
  await app.button("Remove A").dblclick({ delay: 100 });
  await app.expectAnswer("60 130/1");
});

test("corrections that wait are there when the page is opened again", async ({ app, page, context, site }) => {
  await app.paste(EXERCISE);
  await cell(app, "G2, max MW").fill("50");
  await page.keyboard.press("Enter");
  await expect(app.part("stale")).toBeVisible();
  await expect(async () => {
    const later = drive(await context.newPage());
    await later.page.goto(site);
    await expect(cell(later, "G2, max MW")).toHaveValue("50", { timeout: 3000 });
  }).toPass();
});

test("a long number shows whole in its cell", async ({ app, page }) => {
  await app.paste("name,c2,c1,Pmax\nA,0.000123456789012,1234567.891,50\ndemand = 12.3456789012");
  await expect(tick(app)).toBeVisible();
  const cutOff = (inputs) => inputs.filter((input) => input.scrollWidth > input.clientWidth).map(({ value }) => value);
  await expect.poll(() => page.locator(".grid input").evaluateAll(cutOff)).toEqual([]);
});

test("a notice about a text goes when another is pasted", async ({ app, page }) => {
  await app.paste(EXERCISE);
  await cell(app, "G2, max MW").fill("50");
  await page.locator(".editor .cm-content").press("ControlOrMeta+End");
  await page.keyboard.type("!?");
  await expect(app.part("notice")).toContainText("Undo brings them back");
  await app.paste(TABLE);
  await expect(app.part("notice")).toBeHidden();
});

test("a case that gains a generator still says that its lines are ignored", async ({ app, page }) => {
  await app.paste(caseText("power/three-units.m"));
  await app.click("+ Generator");
  await typeCells(page, "", "1", "", "", "5");
  await expect(cell(app, "G5, max MW")).toHaveValue("5");
  await expect(app.button("Use this table")).toBeHidden();
  await expect(page.locator(".caveat")).toContainText(/lines and losses are ignored/i);
  // With a name of its own it no longer fits the case, which is then kept as comments below a table.
  await app.click("+ Generator");
  await pasteBlock(page.locator(".grid input:focus"), "Solar\t0\t1\t0\t0\t5");
  await expect(page.locator(".editor")).toContainText("Solar,");
  await app.settled();
  await expect(page.locator(".caveat")).toContainText(/lines and losses are ignored/i);
});
