import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { casePath, caseText, expect, gensokyo, root, test } from "../support.js";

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

async function expectCasesToHold(app, folder, isWanted) {
  const names = readdirSync(folder).filter((name) => !name.endsWith(".ans") && isWanted(name));
  expect(names).not.toEqual([]);
  for (const name of names) {
    const path = join(folder, name);
    await app.load("edge/equalise");
    await open(app, path);
    if (name.startsWith("refused-")) {
      const cause = gensokyo([path]).stderr.match(/column \d+: (.*?)(, or pass --demand)?$/m)[1];
      await expect(app.part("error")).toContainText(cause);
    } else {
      await expectPlan(app, readFileSync(path.replace(/\w+$/, "ans"), "utf8"));
      if (name.endsWith(".m")) await expect(app.page.getByText("lines and losses are ignored:")).toBeVisible();
    }
  }
}

test("every power case gives its answer or the command's error", ({ app }) =>
  expectCasesToHold(app, casePath("power"), () => true));

test("so do the MATPOWER cases beside the checkout", ({ app }) => {
  const folder = join(root, "../shared/cases/power");
  test.skip(!existsSync(folder), "there is no ../shared/cases/power");
  return expectCasesToHold(app, folder, (name) => name.endsWith(".m"));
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
  await expect(page.getByLabel("Demand (MW)")).toBeVisible();
  await app.click("Undo");
  expect(await app.text()).toBe(table);
});

test("the page offers the rounding that fits, and changes nothing else", async ({ app, page }) => {
  const rows = Array.from({ length: 450 }, (_, i) => `U${i},${(1 + Math.sqrt(i + 2.5)) / 997},7.123456789,100`);
  await app.paste(`name,c2,c1,Pmax\n${rows.join("\n")}\ndemand = 900`);
  await expect(app.part("error")).toContainText("significant digits");
  const digits = Number((await app.part("error").textContent()).match(/to (\d+) significant/)[1]);
  await app.click(`Round to ${digits} digits`);
  await app.settled();
  const rounded = Number(Number(rows[449].split(",")[1]).toPrecision(digits));
  await app.editor.press("ControlOrMeta+End");
  await expect(page.locator(".cm-line").nth(-2)).toContainText(`U449,${rounded},7.123456789,100`);
});
