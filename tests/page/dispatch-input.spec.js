import { readFileSync } from "node:fs";
import { basename } from "node:path";
import { caseFilesIn, caseText, expect, gensokyo, test } from "../support.js";

const open = (app, path) => app.page.locator("input[type=file]").setInputFiles(path);

/** The exact totals, whichever way the page shows them. */
async function expectPlan(app, answer) {
  await app.settled();
  const totals = async () => {
    const { volume, cost } = JSON.parse(await app.exported(/^Plan.*JSON/));
    return `${volume}\n${cost}\n`;
  };
  await expect.poll(totals).toBe(answer);
}

test("every power case gives its answer or an error at the command's place", async ({ app }) => {
  const paths = caseFilesIn("power").filter((path) => !path.endsWith(".ans"));
  expect(paths.length).toBeGreaterThan(10);
  for (const path of paths) {
    const name = basename(path);
    await app.load("edge/equalise");
    await open(app, path);
    if (name.startsWith("refused-")) {
      await expect(app.part("error")).toContainText(gensokyo([path]).stderr.match(/ine \d+, column \d+: /)[0]);
      await expect(app.button("Use this table")).toBeVisible();
    } else {
      await expectPlan(app, readFileSync(path.replace(/\w+$/, "ans"), "utf8"));
      if (name.endsWith(".m")) await expect(app.page.getByText("lines and losses are ignored:")).toBeVisible();
    }
  }
});

test("the page asks which way the letters run and for the demand, and writes both into the text", async ({
  app,
  page,
}) => {
  const table = caseText("power/refused-letters-unexplained.csv").replace("demand = 800\n", "");
  await app.paste(table);
  await expect(app.button("500 P² + 5.3 P + 0.004")).toBeVisible();
  await app.click("500 + 5.3 P + 0.004 P²");
  await page.getByLabel("Demand (MW)").fill("800");
  await page.keyboard.press("Enter");
  await expectPlan(app, "800\n13365/2\n");
  expect(await app.text()).toBe(`cost = a + b*P + c*P^2\n${table}demand = 800\n`);
  await app.click("Undo");
  await expect(page.getByLabel("Demand (MW)")).toHaveValue("");
  await app.click("Undo");
  expect(await app.text()).toBe(table);
});

test("the page offers the rounding that fits, and changes nothing else", async ({ app, page }) => {
  const rows = Array.from({ length: 450 }, (_, i) => `U${i},${(1 + Math.sqrt(i + 2.5)) / 997},7.123456789,100`);
  await app.paste(`name,c2,c1,Pmax\n${rows.join("\n")}\ndemand = 900`);
  await expect(app.part("error")).toContainText("significant digits");
  const digits = Number((await app.part("error").textContent()).match(/to (\d+) significant/)[1]);
  await app.click(`Round to ${digits} digits`);
  await expect(app.part("schedule")).toBeVisible();
  const rounded = Number(Number(rows[449].split(",")[1]).toPrecision(digits));
  await app.editor.press("ControlOrMeta+End");
  await expect(page.locator(".cm-line").nth(-2)).toContainText(`U449,${rounded},7.123456789,100`);
});

const roleOf = (page, column) => page.getByRole("combobox", { name: new RegExp(`^Role of column ${column}\\b`) });
const tick = (app) => app.button("✓ Proven optimal");

test("a doubt withholds the tick, in a frame too, and one click settles them all", async ({ app, page }) => {
  await app.paste("Plant,c1,Pmax,Avail\nA,20,100,1\nB,30,100,0.9\nTotal,50,200,\ndemand = 300\ntie A B = 20\n");
  await expect(app.part("doubt")).toHaveText(/Avail is not used.*Total looks like a total.*1 line.*no place for lines/);
  await expect(app.part("doubt-notice")).toHaveText("Optimal, if this table is right");
  await expect(tick(app)).toHaveCount(0);
  await page.goto(await app.shareLink("Embed").then((frame) => frame.match(/src="(.*?)"/)[1]));
  await expect(app.part("doubt-notice")).toHaveText("Optimal if read rightly");
  await page.goto(page.url().replace("?embed", ""));
  await app.click("Use this table");
  await expect(tick(app)).toBeVisible();
  await app.expectAnswer("200 5000/1");
  await app.click("Undo");
  await expect(app.part("doubt-notice")).toBeVisible();
});

test("the doubt about a contest instance's headings is answered by one click", async ({ app }) => {
  await app.paste("1 1\nx y z\n1 0 3\n2\n1");
  await app.click("Yes");
  await expect(tick(app)).toBeVisible();
  expect(await app.text()).toContain("# x y z");
});

test("a bare matrix is read after a role for each column", async ({ app, page }) => {
  await app.paste("data = [0.01 9 120 20 150 3;\n        0.02 8 90 10 120 4];\ndemand = 180\n");
  await expect(app.part("error")).not.toContainText(/brewer|store|wine/);
  for (const [place, role] of ["c2", "c1", "c0", "Pmin", "Pmax"].entries())
    await roleOf(page, place + 1).selectOption(role);
  await app.expectAnswer("180 5933/3");
  await expect(app.part("doubt-notice")).toBeVisible();
  await roleOf(page, 6).focus();
  await roleOf(page, 6).selectOption("-");
  await expect(app.part("doubt")).toHaveCount(0);
  await expect(roleOf(page, 6)).toBeFocused();
  expect(await app.text()).toContain("columns = c2, c1, c0, Pmin, Pmax, -");
});

test("giving a column another's role puts that other in doubt", async ({ app, page }) => {
  await app.paste("c1,Pmax,Summer\n2,9,4\ndemand = 5");
  await app.expectAnswer("5 10/1");
  await page.getByText("Columns of the text").click();
  await roleOf(page, 3).selectOption("Pmax");
  await app.expectAnswer("4 8/1");
  await expect(app.part("doubt")).toHaveText("The column Pmax is not used.");
});

test("with no maximum, the slider ends at twice the demand and nothing is at a limit", async ({ app, page }) => {
  await app.paste("c2,c1\n1,0\ndemand = 10");
  await expect(page.getByLabel("G1, max MW")).toHaveValue("");
  await page.getByRole("slider", { name: "Demand" }).press("End");
  await app.expectAnswer("20 400/1");
  await expect(app.part("schedule")).toContainText("sets the price");
});
