// Phones that are held sideways, and laptops.
import { expect, test } from "../support.js";

/** Whether all of each element is in the window, with nothing over it. */
async function expectInSight(locator) {
  const hidden = await locator.evaluateAll((elements) => {
    const isInSight = (element) => {
      const { left, right, top, bottom } = element.getBoundingClientRect();
      const points = [top + 2, bottom - 2].flatMap((y) => [0.3, 0.7].map((part) => [left + part * (right - left), y]));
      return points.every(([x, y]) => element.contains(document.elementFromPoint(x, y)));
    };
    return elements.length > 0
      ? elements.filter((element) => !isInSight(element)).map(({ outerHTML }) => outerHTML)
      : null;
  });
  expect(hidden).toEqual([]);
}

async function expectWholeStage(app, control) {
  await app.page.evaluate(() => scrollTo(0, 0));
  for (const part of [app.canvas, app.part("narration"), control]) await expectInSight(part);
  // In less, the picture would be cut off.
  expect((await app.canvas.boundingBox()).height).toBeGreaterThanOrEqual(200);
}

for (const [width, height] of [
  [667, 375],
  [844, 360],
  [932, 430],
  [960, 480],
  [1280, 600],
  [1366, 641],
]) {
  test(`at ${width} × ${height}, the stores, the controls and a card's fields are in sight`, async ({ app, page }) => {
    await page.setViewportSize({ width, height });
    const [next, demand] = [app.button("Next step"), page.getByRole("slider", { name: "Demand" })];
    await expectWholeStage(app, next);
    for (const [example, control] of [
      ["All together", next],
      ["Full contest size", next],
      ["Three generators", demand],
    ]) {
      await app.choose("Examples", example);
      await app.settled();
      await expectWholeStage(app, control);

      // Two cards, the second after the first was scrolled.
      for (const key of ["ArrowDown", "ArrowUp"]) {
        await app.canvas.press(key);
        await expect.poll(() => app.part("inspector").evaluate(({ scrollTop }) => scrollTop)).toBe(0);
        await expectInSight(app.part("inspector").getByRole("textbox"));
        await expectInSight(app.canvas);
        await app.part("inspector").evaluate((card) => card.scrollTo(0, card.scrollHeight));
      }
      if (control === next) {
        await app.click("Add or remove a path…");
        await expectInSight(app.part("inspector").getByRole("spinbutton"));
      }
      await app.canvas.press("Escape");

      await page.keyboard.press("p");
      await expect(app.editor).toBeHidden();
      await expectWholeStage(app, control);
      await page.keyboard.press("Escape");
      await expect(app.editor).toBeVisible();
    }
  });
}

test("beside the picture, a question has room for its answers", async ({ app, page }) => {
  await page.setViewportSize({ width: 844, height: 360 });
  await app.set("Predict each round");
  await app.goTo(2);
  for (const part of [app.canvas, app.part("predict").getByRole("button")]) await expectInSight(part);
});
