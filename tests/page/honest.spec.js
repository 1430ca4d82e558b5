// What the page says and shows must not lead anyone astray.
import { expect, test } from "../support.js";

test("until a round is answered, neither the columns nor the counter tell how it ends", async ({ app, page }) => {
  await app.set("Predict each round");
  await app.paste("4 2\n1 6 9\n1 0 9\n1 5 9\n1 1 9\n2 8\n0 1\n1 0\n0 1\n1 0\n");
  await expect(app.part("read-as")).toContainText("4 breweries");
  await app.click("Next step");
  await app.click("Next step");
  await expect(app.button("These are choked")).toBeVisible();
  const columns = async () =>
    (await app.labels())
      .filter(({ text }) => /^B\d$/.test(text))
      .sort((one, other) => one.x - other.x)
      .map(({ text }) => text);
  expect(await columns()).toEqual(["B1", "B2", "B3", "B4"]);
  expect((await app.labels()).filter(({ text }) => text.includes("· cost"))).toEqual([]);
  await expect(app.part("position")).toHaveText("round 1 · step 2");
  await expect(app.slider).toHaveCSS("opacity", "0");

  for (const name of ["B2", "B4"]) await page.getByRole("checkbox", { name }).check();
  await app.click("These are choked");
  await expect(app.part("predict")).toContainText("Right");
  await app.click("Show me");
  expect(await columns()).toEqual(["B2", "B4", "B1", "B3"]);
});

test("a quiz starts from the beginning, on the finished example and after a what-if", async ({
  blank: app,
  page,
  site,
}) => {
  await page.goto(site);
  await app.settled();
  await app.set("Predict each round");
  await expect(app.slider).toHaveValue("0");
  await app.goTo(2);
  await page.mouse.click(...(await app.pointAt("B1")));
  await app.click("Remove");
  await expect(app.part("read-as")).toContainText("6 breweries");
  await expect(app.slider).toHaveValue("0");
});

test("on the sample, a pour's cost is called a bound, and a brewery with no paths is never too dear", async ({
  app,
}) => {
  await app.load("contest/sample");
  const [narration, texts] = [app.part("narration"), async () => (await app.labels()).map(({ text }) => text)];
  await app.goTo(2);
  expect(await texts()).toEqual(expect.arrayContaining(["≈19.63", "only a bound: it ignores the paths"]));
  await expect(narration).toContainText("only a lower bound");
  await app.goTo(8);
  await expect(narration).toHaveText(
    /B1 is choked, because its .* only S8.* B2 and B8 are choked too, having no paths/,
  );
  await app.goTo(10);
  await expect(narration).not.toContainText("too dear");
  await app.click("Proof");
  expect((await texts()).filter((text) => /too dear|no paths/.test(text))).toEqual(["no paths", "no paths"]);
  await app.click("Tangents");
  await app.goTo(10);
  await expect(narration).toContainText("B8 has no paths");
});

test("a selection's card covers neither the picture nor the answer", async ({ app, page }) => {
  await app.load("contest/sample");
  await page.mouse.click(...(await app.pointAt("B3")));
  const [card, picture, cost] = await Promise.all(
    [app.part("inspector"), app.canvas, app.part("cost")].map((it) => it.boundingBox()),
  );
  expect(card.x + card.width).toBeLessThan(picture.x);
  expect(card.y).toBeGreaterThan(cost.y + cost.height);
  await expect(app.button("Remove")).toBeInViewport();

  await page.setViewportSize({ width: 1280, height: 720 });
  await app.load("contest/uniform");
  await page.getByRole("textbox", { name: "Find" }).fill("B17");
  await page.keyboard.press("Enter");
  const figures = await page.locator(".figures").boundingBox();
  expect((await app.part("inspector").boundingBox()).y).toBeGreaterThan(figures.y + figures.height);
});

test("with 100 breweries, Rounds has room for as many rows as the text", async ({ app, page }) => {
  await app.load("contest/uniform");
  const rowsIn = async (box, row) => (await box.boundingBox()).height / (await row.first().boundingBox()).height;
  const rounds = await rowsIn(app.part("groups"), app.part("groups").locator("li"));
  expect(rounds).toBeGreaterThan(6);
  expect(rounds).toBeGreaterThan(await rowsIn(page.locator(".cm-scroller"), page.locator(".cm-line")));
});
