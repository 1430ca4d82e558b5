import { caseText, expect, test } from "../support.js";

test.use({ viewport: { width: 1366, height: 768 } });

const CONTROLS = "a[href], button, input, select, textarea, summary, canvas, [contenteditable=true]";

test("a first visit shows the finished example, with at most 26 controls and no scrolling", async ({
  blank: app,
  page,
  site,
}) => {
  await page.goto(site);
  await expect(app.part("narration")).toContainText("as level as the paths allow");
  await expect(app.part("narration")).toContainText("λ, is the cost of one more litre");
  await expect(app.slider).toHaveValue("23");
  const count = await page.locator(CONTROLS).filter({ visible: true }).count();
  expect(count).toBeGreaterThan(15);
  expect(count).toBeLessThanOrEqual(26);
  const hidden = await page
    .locator("html, .side, .cm-scroller, .narration")
    .evaluateAll((all) => all.map((it) => it.scrollHeight - it.clientHeight));
  expect(hidden).toEqual([0, 0, 0, 0]);
  await expect(page.getByRole("link", { name: "Learn how it works" })).toHaveAttribute("href", "learn.html");

  await app.click("Play");
  await app.click("Pause");
  expect(Number(await app.slider.inputValue())).toBeLessThan(5);
  await app.click("Last step");
  await expect(app.part("narration")).toContainText("Done");
  await app.load("edge/two-levels");
  await expect(app.slider).toHaveValue("0");
});

test("a control appears when the instance or the moment needs it", async ({ app, page }) => {
  const navigation = [
    ...["Follow", "Fit", "Zoom in", "Next round"].map(app.button),
    page.getByRole("textbox", { name: "Find" }),
  ];
  for (const control of [...navigation, app.button("Undo"), app.button("Add a store"), app.part("groups")]) {
    await expect(control).toBeHidden();
  }
  await app.canvas.hover();
  await expect(app.button("Add a store")).toBeVisible();
  await app.button("Play").hover();
  await expect(app.button("Add a store")).toBeHidden();
  await app.canvas.press("ArrowDown");
  await expect(app.button("Add a store")).toBeVisible();

  await app.canvas.press("+");
  for (const control of navigation) await expect(control).toBeVisible();
  await app.load("edge/equalise");
  await expect(app.button("Undo")).toBeVisible();
  await expect(app.button("Fit")).toBeHidden();
  await app.load("contest/uniform");
  for (const control of [...navigation, app.part("groups")]) await expect(control).toBeInViewport();
});

test("the typeface is the page's own, and the picture does not wait for it", async ({ blank: app, page, site }) => {
  let allow;
  const mayLoad = new Promise((resolve) => {
    allow = resolve;
  });
  await page.route("**/*.woff2", (route) => mayLoad.then(() => route.continue()));
  await page.goto(site, { waitUntil: "commit" });
  await app.expectAnswer(caseText("edge/sketch.ans"));
  await expect.poll(() => app.canvas.evaluate((it) => it.width)).toBeGreaterThan(900);
  allow();
  const loaded = () =>
    page.evaluate(() => [...document.fonts].filter((it) => it.status === "loaded").map((it) => it.family));
  await expect.poll(loaded).toEqual(expect.arrayContaining(["Inter", "Source Serif"]));
});
