import { expect, test } from "../support.js";

const row = (app, name) =>
  app
    .part("inspector")
    .getByRole("row")
    .filter({ has: app.page.getByRole("rowheader", { name, exact: true }) })
    .getByRole("cell");

test("hovering gives exact values at this step, and lights up the neighbours", async ({ app, page }) => {
  await app.goTo(20);
  const [spot, plain] = [await app.pointAt("B4"), await app.pixels()];
  await page.mouse.move(...spot);
  await expect(row(app, "Makes")).toHaveText(["5/2", "5/2"]);
  await expect(row(app, "Sent")).toHaveText(["5/2", "0"]);
  await expect(row(app, "Marginal cost")).toHaveText(["9", "9"]);
  await expect(row(app, "B4 → S2")).toHaveText(["5/2", "0"]);
  expect((await app.pixels()) === plain).toBe(false);
  await page.keyboard.press("ArrowRight");
  await expect(row(app, "Sent")).toHaveText(["5/2", "5/2"]);
});

test("at step 0 the card and the table lead with the final plan, and label what is of this step", async ({
  app,
  page,
}) => {
  await app.canvas.press("ArrowDown");
  await expect(app.part("inspector").getByRole("columnheader")).toHaveText(["Final plan", "At this step"]);
  await expect(row(app, "Makes")).toHaveText(["13/6", "0"]);
  await app.canvas.press("Escape");
  await app.click("Table");
  await expect(page.locator(".groups").first().getByRole("columnheader")).toHaveText([
    "Final plan",
    "At this step",
    "Given",
  ]);
  await expect(page.getByRole("row", { name: /^B1 / }).getByRole("cell").first()).toHaveText("13/6");
  await app.click("Last step");
  await expect(page.locator(".groups").first().getByRole("columnheader")).toHaveText(["Final plan", "Given"]);
});

test("stores and paths can be clicked", async ({ app, page }) => {
  await app.click("Last step");
  const [[topX, topY], [bottomX, bottomY]] = [await app.pointAt("5/6 L"), await app.pointAt("S1")];
  await page.mouse.click(bottomX, bottomY);
  await expect(app.part("inspector")).toContainText(/S1.*Holds3 · full/);
  await page.keyboard.press("Escape");
  await page.mouse.click(topX, topY + 28);
  await expect(app.part("inspector")).toContainText(/B2 → S1.*Flow5\/6/);
});

test("the keys go from brewery to brewery, on to a store and to one of its paths", async ({ app }) => {
  await app.click("Last step");
  for (const name of ["B1", "B2", "B3", "B4", "B5", "B6", "B7", "S1"]) {
    await app.canvas.press("ArrowDown");
    await expect(app.part("inspector").getByRole("heading")).toHaveText(name);
  }
  await app.button("B3 → S1").press("Enter");
  await expect(app.part("inspector")).toContainText("Flow0");
  await app.canvas.press("Escape");
  await expect(app.part("inspector")).toHaveCount(0);
});

test("the table holds the current state, a page at a time", async ({ app, page }) => {
  await app.click("Table");
  await app.goTo(12);
  const cells = (name, group) => page.getByRole("row", { name }).locator(`[data-group="${group}"]`);
  await expect(cells(/^B2 /, "Final plan")).toHaveText(["5/6", "13/3", "no", "round 2", "B2 → S1 5/6"]);
  await expect(cells(/^B1 /, "At this step")).toHaveText(["13/6", "13/6", "13/3", "B1 → S1 13/6"]);
  await expect(cells(/^B1 /, "Given")).toHaveText(["1", "0", "5"]);
  await expect(cells(/^S1 /, "Final plan")).toHaveText(["3 · full", "13/3", "yes", "round 2", /^B1 → S1 13\/6/]);
  await expect(cells(/^S1 /, "At this step")).toHaveText(["13/6", "B1 → S1 13/6"]);
  await app.load("contest/ties");
  await app.button("Later rows").first().click();
  await expect(page.getByRole("rowheader").first()).toHaveText("B26");
});

test("rising water fills the vessels, settles the groups and adds up the cost so far", async ({ app, page }) => {
  await app.click("Rising water");
  const level = page.getByRole("slider", { name: "Level" });
  await level.fill("333");
  await expect(app.part("narration")).toContainText("λ = 3, the breweries make 5/2 litres at a cost of 9/2");
  await app.click("Next step");
  await app.click("Next step");
  await expect(app.part("narration")).toContainText(/λ = 13\/3.*1 of 2 groups has settled/);
  expect((await app.labels()).map(({ text }) => text)).toEqual(
    expect.arrayContaining(["settled", "3 L", "rising", "3 L · full"]),
  );
  await page.getByRole("combobox", { name: "Speed" }).selectOption("16");
  await app.click("Play");
  await expect(app.part("narration")).toContainText(/12 litres at a cost of 713\/12.*every group has settled/);
});

test("the proof gives the minimum cut and the levels, in words and on the picture", async ({ app }) => {
  await app.paste("3 2\n1 0 2\n1 0 9\n2 1 9\n9 1\n1 0\n0 1\n0 1");
  await app.expectAnswer("3 59/12");
  await app.click("Last step");
  const plain = await app.pixels();
  await app.click("✓ Proven optimal");
  await expect(app.part("narration")).toContainText(
    "comes from B1, who can make 2 in all, or ends in S2, with room for 1",
  );
  await expect(app.part("narration")).toContainText("levels from 5/3 to 4");
  expect((await app.pixels()) === plain).toBe(false);
  await app.paste("2 2\n1 0 5\n1 0 5\n1 9\n1 0\n0 0");
  await app.expectAnswer("1 1/1");
  await app.click("Proof");
  await expect(app.part("narration")).toContainText("B2 has no paths.");
  await expect(app.part("narration")).not.toContainText("idle");
});

test("the water's slider has fine steps however high the levels are", async ({ app, page }) => {
  await app.paste("2 1\n0.001 10000 900\n0.002 10000.5 900\n1000\n1\n1");
  await expect(app.part("volume")).toHaveText("1000");
  await app.click("Rising water");
  const sentences = new Set();
  for (let share = 200; share <= 900; share += 50) {
    await page.getByRole("slider", { name: "Level" }).fill(String(share));
    sentences.add((await app.part("narration").textContent()).match(/make (\S+)/)[1]);
  }
  expect(sentences.size).toBe(15);
});

test("every inspector opens with its reason, from the first step, and clips no value", async ({ app, page }) => {
  await app.paste("2 2\n0.00156212345 7.92000000001 600.125\n1 0 1\n4 5\n1 0\n0 1");
  await expect(app.part("volume")).toHaveText("5");
  const [inspector, reason] = [app.part("inspector"), app.part("inspector").locator(".details > :first-child")];
  await app.canvas.press("ArrowDown");
  await expect(reason).toContainText("Ends with 4 litres");
  const isClipped = await inspector
    .locator("input")
    .evaluateAll((all) => all.map((it) => it.scrollWidth > it.clientWidth));
  expect(isClipped).toEqual([false, false, false]);
  await app.click("B1 → S1");
  await expect(reason).toHaveText("Ends carrying all 4 litres that B1 makes.");
  await page.mouse.click(...(await app.pointAt("S1")));
  await expect(reason).toContainText("by ≈7.9325 per litre, the marginal cost of B1");
  await app.canvas.press("ArrowDown");
  await expect(reason).toContainText("More room would change nothing");
});
