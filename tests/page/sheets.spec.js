// A spreadsheet with several stores: in, changed on a card, and out.
import { accessibilityFaults, expect, test } from "../support.js";

const SHEET = "name\ta\tb\tc\tEast\tWest\nMill\t1\t0\t9\tx\tx\nForge\t2\t0\t9\t\tx\ncapacity\t\t\t\t1\t3";

test("a sheet is solved with its names, and a card changes it in place", async ({ app, page }) => {
  await app.paste(SHEET);
  await app.expectAnswer("4 32/3");
  await expect(app.part("read-as")).toContainText("2 breweries, 2 stores");
  await app.click("Last step");
  expect((await app.labels()).map(({ text }) => text)).toContain("λ ≈ 5.3333");
  expect(await accessibilityFaults(page)).toEqual([]);
  await page.mouse.click(...(await app.pointAt("Forge")));
  const cap = app.part("inspector").getByRole("textbox", { name: "c", exact: true });
  await cap.fill("1");
  await cap.press("Enter");
  await app.expectAnswer("4 11/1");
  expect(await app.text()).toBe(SHEET.replace("2\t0\t9", "2\t0\t1"));
});

test("a fault in a sheet gets its place and cause, and no grid of generators", async ({ app, page }) => {
  for (const [text, cause] of [
    [SHEET.replace("\t\tx", "\t4.5\tx"), /Line 3, column 13.*paths have no costs/],
    [SHEET.replace("Forge\t2", "Forge\ttwo"), /Line 3, column 7/],
    [SHEET.replace("\tc\t", "\tPmax\t"), /Line 1/],
  ]) {
    await app.paste(text);
    await expect(app.part("error")).toContainText(cause);
    await expect(page.locator(".grid")).toBeHidden();
  }
});

test("the plan is saved or copied as the same sheet", async ({ app, page, context }) => {
  await context.grantPermissions(["clipboard-read", "clipboard-write"]);
  await app.choose("Examples", "Mills and depots");
  await app.expectAnswer("17 373/3");
  expect(String(await app.exported("Plan as a sheet"))).toContain('"Riverside",,7,0,7,38.5');
  await app.choose("Share", "Copy the plan");
  await expect(app.part("notice")).toContainText("Paste it into a spreadsheet");
  expect(await page.evaluate(() => navigator.clipboard.readText())).toMatch(/^marginal cost\t12.6666666667\t9\t9/m);
});
