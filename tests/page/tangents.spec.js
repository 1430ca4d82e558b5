import { caseText, expect, frozen, gensokyo, test } from "../support.js";

const MISS = "3 3\n1 0 9\n1 0 9\n1 0 9\n1 2 4\n1 0 0\n0 1 0\n0 0 1\n";
const texts = async (app) => (await app.labels()).map(({ text }) => text);

async function openTangents(app) {
  await app.click("Tangents");
  await expect(app.button("Tangents")).toHaveAttribute("aria-pressed", "true");
}

async function stepUntil(app, sentence) {
  do await app.click("Next step");
  while (!sentence.test(await app.part("narration").textContent()));
}

test("a miss gives a new line, in the sentence and on the chart", async ({ app }) => {
  await app.paste(MISS);
  await app.expectAnswer("7 21/1");
  await openTangents(app);
  await stepUntil(app, /A miss/);
  await expect(app.part("narration")).toContainText(
    "at λ = 14/3 the lines promise 7 litres, but a maximum flow stores only 16/3",
  );
  expect(await texts(app)).toEqual(expect.arrayContaining(["3λ/2", "7", "λ/2 + 3", "choked"]));
});

test("it steps both ways to the same pictures, and each method keeps its own place", async ({ app }) => {
  await app.goTo(7);
  await openTangents(app);
  await app.goTo(16);
  const pictures = [];
  for (let step = 16; step < 26; step++) {
    pictures.push(await app.pixels());
    await app.click("Next step");
  }
  expect(new Set(pictures).size).toBe(10);
  for (const picture of pictures.reverse()) {
    await app.click("Previous step");
    expect((await app.pixels()) === picture).toBe(true);
  }
  await app.page.keyboard.press("Shift+ArrowRight");
  await expect(app.part("position")).toHaveText("stretch 5 of 7 · step 17 of 40");
  await app.click("Pour and split");
  await expect(app.slider).toHaveValue("7");
});

test("a term of the line points at where it comes from, and the table has the probe's flow", async ({ app, page }) => {
  await openTangents(app);
  await app.goTo(19);
  await expect(app.part("terms")).toContainText("3S1+(λ − 2)/2B3+(λ − 4)/2B4+(λ − 3)/4B6= 5λ/4 − 3/4");
  const plain = await app.pixels();
  await app.part("terms").getByRole("button", { name: "B4" }).hover();
  await expect(app.part("inspector")).toContainText(/B4.*Final planAt this stepMakes5\/21.*Sent5\/21/);
  expect((await app.pixels()) === plain).toBe(false);
  await app.click("Table");
  await expect(page.getByRole("row", { name: /^S1 / })).toContainText("3 · full");
});

test("the chart has the stage, and on a phone the vessels are one tap away", async ({ app, page }) => {
  await openTangents(app);
  await app.goTo(22);
  const placeOf = async (wanted) => (await app.labels()).find(({ text }) => text === wanted)?.x;
  const box = await app.canvas.boundingBox();
  expect((await placeOf("level λ")) - box.x).toBeGreaterThan(0.6 * box.width);
  expect(await placeOf("B1")).toBeGreaterThan(await placeOf("level λ"));
  await page.setViewportSize({ width: 390, height: 664 });
  await expect.poll(() => placeOf("B1")).toBeUndefined();
  await app.click("Switch to the vessels");
  await expect.poll(() => placeOf("B1")).toBeGreaterThan(0);
  expect(await placeOf("level λ")).toBeUndefined();
});

test("a link keeps the view and the step, and the released one opens", async ({ app, page, site }) => {
  await openTangents(app);
  await app.goTo(22);
  const shared = await app.shareLink();
  for (const address of [shared, `${site}#${frozen("link-v1-tangents.txt").trim()}`]) {
    await page.goto("about:blank");
    await page.goto(address);
    await expect(app.part("narration")).toContainText("this is a corner: S1");
  }
});

test("at contest size it goes by key moments, and magnifies lines that are too close", async ({ app }) => {
  await app.load("contest/uniform");
  await openTangents(app);
  for (const said of ["Probe the lower end", "upper end", "For 82 stretches in a row"]) {
    await app.click("Next step");
    await expect(app.part("narration")).toContainText(said);
  }
  await stepUntil(app, /is a corner/);
  await stepUntil(app, /is a corner/);
  expect(await texts(app)).toContain("close-up");
  await app.click("Last step");
  await expect(app.part("narration")).toContainText("9921 litres");
});

test("it is offered up to its stated size, and says so above that", async ({ app }) => {
  const load = async (size) => {
    await app.paste(gensokyo(["generate", "--json", "-n", String(size)]).stdout);
    await expect(app.part("read-as")).toContainText(`${size} breweries`);
  };
  await load(501);
  await app.click("Tangents");
  await expect(app.part("notice")).toContainText("offered up to 500 breweries");
  await load(500);
  await openTangents(app);
  await app.click("Last step");
  await expect(app.part("narration")).toContainText(`${await app.part("volume").textContent()} litres`);
});

test("corners are listed with their reasons, clicked, typed and copied", async ({ app, page, context }) => {
  await context.grantPermissions(["clipboard-read", "clipboard-write"]);
  await app.click("Rising water");
  await expect(app.part("corners").getByRole("listitem")).toHaveText([
    "0 0 B1 starts",
    "1 1/2 B2 starts",
    "2 5/4 B3 starts",
    "3 5/2 B6 starts",
    "4 4 B4 starts",
    "13/3 14/3 S1 is full",
    "6 27/4 B5 opens: a jump",
    "6 35/4 B5 at its cap",
    "7 10 B6 at its cap",
    "9 12 S2, S3 and S4 are full",
  ]);
  const level = page.getByRole("textbox", { name: "Type a level" });
  await app.part("corners").getByRole("button", { name: "B4 starts" }).click();
  const labels = await app.labels();
  const [across, up] = ["λ = 4", "4 L"].map((pill) =>
    labels.filter(({ text }) => text === pill).reduce((a, b) => (a.x > b.x ? a : b)),
  );
  await app.part("corners").getByRole("button", { name: "S1 is full" }).click();
  await expect(level).toHaveValue("13/3");
  await expect(app.part("narration")).toContainText("It bends here: S1 is full.");

  // A little off the corner at λ = 4, which has 4 litres.
  await page.mouse.click(across.x - 2, up.y + 3);
  await expect(level).toHaveValue("4");

  await level.fill("x");
  await level.press("Enter");
  await expect(level).toHaveValue("x");
  await level.fill("22/3");
  await level.press("Enter");
  await expect(app.part("narration")).toContainText("λ = 22/3, the breweries make 31/3 litres");
  await app.click("Copy");
  await expect.poll(() => page.evaluate(() => navigator.clipboard.readText())).toBe(caseText("curves/sketch.txt"));
});

test("compare with mine draws the points, and goes to the first that is off or missed", async ({ app, page }) => {
  await openTangents(app);
  await app.click("Last step");
  const plain = await app.pixels();
  await app.click("Compare with mine");
  const [field, curve] = [page.getByRole("textbox", { name: "lines of λ and flow" }), caseText("curves/sketch.txt")];
  await field.fill(curve.replace(/(\S+) (\S+)/g, "lambda = $1, flow = $2"));
  await expect(app.part("comparison")).toContainText("✓ All 10 points are on the curve, and no corner is missing.");
  await expect.poll(async () => (await app.pixels()) === plain).toBe(false);
  await field.fill(curve.replace("13/3 14/3\n", ""));
  await expect(app.part("comparison")).toContainText("The first corner missed is λ = 13/3, 14/3 litres.");
  await app.click("Show me");
  await expect(app.slider).toHaveValue("22");
  await app.click("Rising water");
  await field.fill(`${curve}<b>at</b> 5.00 got 5.75`);
  await expect(app.part("comparison")).toContainText(
    "Line 11 is off the curve: it has 5.75 at λ = 5.00, where the flow is 11/2.",
  );
  await app.click("Show me");
  await expect(app.part("narration")).toContainText("λ = 5,");
});
