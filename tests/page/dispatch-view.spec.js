import { accessibilityFaults, expect, frozen, test } from "../support.js";

const THREE = `name,c2,c1,c0,Pmin,Pmax
G1,0.004,5.3,500,200,450
G2,0.006,5.5,400,150,350
G3,0.009,5.8,200,100,225
demand = 800`;
const STAIRS = "name,c1,Pmax\nHydro,5,100\nCoal A,20,100\nCoal B,20,300\nGas,45,100\ndemand = 100";

const sliderOf = (page) => page.getByRole("slider", { name: "Demand" });
const rowsOf = (app) =>
  app
    .part("schedule")
    .locator("tbody tr")
    .evaluateAll((rows) => rows.map((row) => [...row.cells].map((cell) => cell.textContent).join(" | ")));
const expectDemand = (app, demand) => expect.poll(app.text).toMatch(new RegExp(`demand = ${demand}\\s*$`));

async function open(app, text) {
  await app.paste(text);
  await expect(app.part("schedule")).toBeVisible();
  await app.settled();
}

test("dispatch data opens on its schedule, with no store, and the steps a click away", async ({ app, page }) => {
  await open(app, THREE.replace("800", "975"));
  await app.expectAnswer("975 32945/4");
  expect(await rowsOf(app)).toEqual([
    "G1 | 450.00 | 8.900 | 3695.00 | at its maximum",
    "G2 | 325.00 | 9.400 | 2821.25 | sets the price",
    "G3 | 200.00 | 9.400 | 1720.00 | sets the price",
  ]);
  await expect(app.part("narration")).toHaveText(
    "At 975 MW, G1 is at its maximum. G2 and G3 run at one marginal cost and share the next MW.",
  );
  const labels = (await app.labels()).map(({ text }) => text);
  expect(labels).toEqual(expect.arrayContaining(["λ = 9.4", "325 MW", "demand, MW", "Output, MW"]));
  expect(labels).not.toContain("Demand");
  await app.click("Show fractions");
  expect((await rowsOf(app))[1]).toBe("G2 | 325 | 47/5 | 11285/4 | sets the price");
  await app.click("Tangents");
  await expect(app.slider).toBeVisible();
  await app.click("Dispatch");
  await expect(sliderOf(page)).toHaveValue("975");
});

test("a drag answers at once, and letting go makes one change to the text", async ({ app, page }) => {
  await open(app, THREE);
  const { x, y, width, height } = await sliderOf(page).boundingBox();
  await page.mouse.move(x + width / 2, y + height / 2);
  await page.mouse.down();
  await page.mouse.move(x + width + 20, y + height / 2, { steps: 4 });
  await expect(app.part("volume")).toHaveText("1025");
  await expect(app.part("narration")).toContainText("every generator is at its maximum");
  expect(await app.text()).toBe(THREE);
  await page.mouse.up();
  await expectDemand(app, 1025);
  await app.expectAnswer("1025 69725/8");
  await app.click("Undo");
  await app.expectAnswer("800 13365/2");
  expect(await app.text()).toBe(THREE);
  await expect(sliderOf(page)).toHaveValue("800");
});

test("keys and the field set the demand, also beyond the capacity but not below the minimums", async ({
  app,
  page,
}) => {
  await open(app, THREE);
  for (const key of ["ArrowRight", "ArrowRight", "PageUp", "ArrowDown"]) await sliderOf(page).press(key);
  await expectDemand(app, 910);
  await sliderOf(page).press("Home");
  await expectDemand(app, 450);
  await expect(app.part("narration")).toContainText("the next MW comes from G1, starting at λ = 6.9");
  const field = page.getByLabel("MW wanted");
  await field.fill("449");
  await field.press("Enter");
  expect(await field.evaluate((it) => it.validationMessage)).toBe("The minimums alone make 450 MW.");
  await field.fill("1100.5");
  await field.press("Enter");
  await expectDemand(app, 1100.5);
  await expect(app.part("narration")).toContainText("75.5 MW of the demand is not met");
});

test("a jump in λ and a tie are told as such, and the corners are saved", async ({ app, page }) => {
  await open(app, STAIRS);
  await expect(app.part("price")).toContainText("λ from 5 to 20");
  await expect(app.part("narration")).toContainText("λ jumps from 5 to 20: the next MW comes from Coal A and Coal B");
  await sliderOf(page).fill("300");
  await expect(app.part("narration")).toContainText("any split between them is as cheap");
  await expectDemand(app, 300);
  const csv = String(await app.download(() => app.click("Corners as CSV")));
  const corners = csv.trim().split("\r\n").slice(1);
  expect(corners.map((row) => row.split(",", 2).join(" "))).toEqual([
    "0 5",
    "100 5",
    "100 20",
    "500 20",
    "500 45",
    "600 45",
  ]);
});

test("thousands of generators show λ alone, and the price setters first", async ({ app }) => {
  const rows = Array.from({ length: 3000 }, (_, i) => `U${i},0,${3000 - i},10`);
  await open(app, `name,c2,c1,Pmax\n${rows.join("\n")}\ndemand = 15005`);
  expect((await rowsOf(app))[0]).toBe("U1499 | 5.00 | 1501.000 | 7505.00 | sets the price");
  const labels = (await app.labels()).map(({ text }) => text);
  expect(labels).toContain("λ = 1501");
  expect(labels).not.toContain("Output, MW");
  await app.click("Show 200 more of 2980");
  expect(await rowsOf(app)).toHaveLength(220);
});

test("several demands keep the step-by-step views", async ({ app }) => {
  const lists = {
    breweries: [{ a: 1, b: 0, c: 9 }],
    stores: [{ d: 2 }, { d: 3 }],
    paths: [
      [1, 1],
      [1, 2],
    ],
  };
  await app.paste(JSON.stringify({ version: 2, dispatch: true, ...lists }));
  await app.expectAnswer("5 25/1");
  await expect(app.slider).toBeVisible();
  await expect(app.button("Dispatch")).toHaveCount(0);
});

test("Check mine prices the user's outputs, and names the pair that should trade", async ({ app, page }) => {
  await open(app, THREE);
  await page.getByText("Check mine").click();
  await page.getByLabel("Your outputs").fill("450 200 150");
  await expect(app.part("verdict")).toContainText("Move 50 MW from G1 to G2");
  expect(await accessibilityFaults(page)).toEqual([]);
});

test("a link to the view opens it, whole or embedded, and a link to a step keeps its step", async ({
  blank: app,
  page,
  site,
}) => {
  const fragment = frozen("link-v1-dispatch.txt").trim();
  await page.goto(`${site}#${fragment}`);
  await app.expectAnswer("800 13365/2");
  await expect(app.part("schedule")).toBeVisible();
  expect(new URL(await app.shareLink()).hash).toBe(`#${fragment}`);
  await app.click("Pour and split");
  await app.goTo(2);
  await page.goto(await app.shareLink());
  await page.reload();
  await expect(app.slider).toHaveValue("2");

  await page.goto(`${site}?embed#${fragment}`);
  await sliderOf(page).fill("975");
  await expect(app.part("narration")).toContainText("At 975 MW, G1 is at its maximum.");
});

test("a reload keeps the view and the demand, and in Present a clicker moves it", async ({ app, page }) => {
  await open(app, THREE);
  await app.choose("Share", "Present");
  await page.keyboard.press("PageDown");
  await expect(app.part("narration")).toContainText("At 810 MW");
  await page.keyboard.press("Escape");
  await expectDemand(app, 810);
  await app.settled();
  await page.reload();
  await expect(sliderOf(page)).toHaveValue("810");
});

test("on a phone the picture, the sentence and the slider are on screen together", async ({ app, page }) => {
  await open(app, THREE);
  await page.setViewportSize({ width: 390, height: 664 });
  await page.evaluate(() => scrollTo(0, 0));
  for (const part of [app.canvas, app.part("narration"), sliderOf(page)])
    await expect(part).toBeInViewport({ ratio: 1 });
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(390);
  await app.choose("Step by step", "Tangents");
  await expect(app.slider).toBeVisible();
});

test("the demand changes only by what is meant for it", async ({ app, page }) => {
  await app.choose("Examples", "Three generators");
  const field = page.locator(".typed-demand input");
  await expect(field).toHaveValue("850");
  await app.button("Share").press("End");
  await field.fill("412½");
  await field.press("Enter");
  expect(await field.evaluate((it) => it.validity.valid)).toBe(false);
  expect(await app.text()).toContain("demand = 850");
  await field.fill("\u202d９００");
  await field.press("Enter");
  await expect.poll(app.text).toContain("demand = 900");
});
