import { accessibilityFaults, drive, expect, frozen, test } from "../support.js";

const TWO_HOPS_BACK = "3 3\n1 0 3\n1 1 3\n1 4 5\n3 1 4\n1 1 0\n1 0 0\n0 1 1\n";

const texts = async (app) => (await app.labels()).map(({ text }) => text);

async function openNetwork(app) {
  await app.paste(TWO_HOPS_BACK);
  await app.expectAnswer("8 335/8");
  await app.click("Network");
}

test("the switch draws the same step in the three views that have a flow", async ({ app, page }) => {
  await openNetwork(app);
  await expect(app.part("narration")).toContainText("from the source s");
  await app.goTo(6);
  expect(await texts(app)).toEqual(expect.arrayContaining(["s", "t", "0 → 1 / 3", "undo 1", "sent / quota at λ = 8"]));
  await app.click("Proof");
  expect(await texts(app)).toContain("cut 3 + 1 + 4 = flow 8 L");
  expect(await accessibilityFaults(page)).toEqual([]);

  await app.click("Tangents");
  await app.goTo(3);
  const [source, chart] = [await app.pointAt("s"), await app.pointAt("level λ")];
  expect(source[0]).toBeLessThan(chart[0]);
  await expect(app.button("Switch to the chart")).toBeVisible();

  await app.click("Rising water");
  await expect(app.button("Network")).toHaveCount(0);
  expect(await texts(app)).not.toContain("s");
  await app.click("Pour and split");
  await expect(app.slider).toHaveValue("6");
  await page.keyboard.press("n");
  await expect(app.button("Network")).toHaveAttribute("aria-pressed", "false");
  expect(await texts(app)).toContain("cost of one more litre");
});

test("a node is selected by a click, and a drag between two adds their path", async ({ app, page }) => {
  await openNetwork(app);
  await page.mouse.click(...(await app.pointAt("S3")));
  await expect(app.part("inspector").getByRole("heading")).toHaveText("S3");
  const [from, to] = [await app.pointAt("B2"), await app.pointAt("S3")];
  await page.mouse.move(...from);
  await page.mouse.down();
  await page.mouse.move(...to, { steps: 4 });
  await page.mouse.up();
  await expect(app.part("read-as")).toContainText("6 paths");
  await expect(app.button("Network")).toHaveAttribute("aria-pressed", "true");
});

test("a link, a reload, an embed and Present keep it, and an older link has its vessels", async ({
  app,
  page,
  site,
  context,
}) => {
  await openNetwork(app);
  await app.goTo(6);
  expect(await app.shareLink()).toBe(`${site}#${frozen("link-v1-network.txt").trim()}`);
  await page.reload();
  await expect(app.slider).toHaveValue("6");
  await page.keyboard.press("p");
  await expect(app.editor).toBeHidden();
  await expect(app.button("Network")).toHaveAttribute("aria-pressed", "true");
  await page.keyboard.press("Escape");

  const frame = drive(await context.newPage());
  await frame.page.goto(`${site}?embed#${frozen("link-v1-network.txt").trim()}`);
  await expect(frame.slider).toHaveValue("6");
  await frame.goTo(0);
  await expect(frame.part("narration")).toContainText("from the source s");

  await page.goto(`${site}#${frozen("link-v1-mid-run.txt").trim()}`);
  await expect(app.slider).toHaveValue("399");
  await expect(app.button("Network")).toHaveAttribute("aria-pressed", "false");
});

test("on a large instance it says what it shows, and Find brings a brewery into it", async ({ app, page }) => {
  await app.load("contest/uniform");
  await app.click("Network");
  await app.goTo(399);
  expect(await texts(app)).toEqual(expect.arrayContaining(["only the path and its neighbours", "B37", "S45"]));
  await expect(app.button("Zoom in")).toHaveCount(0);
  await page.getByRole("textbox", { name: "Find" }).fill("B17");
  await page.keyboard.press("Enter");
  expect(await texts(app)).toEqual(expect.arrayContaining(["only the selection and its neighbours", "B17"]));
});
