import { expect, test } from "../support.js";

const countPaints = () => {
  const paint = CanvasRenderingContext2D.prototype.fillText;
  window.paints = 0;
  CanvasRenderingContext2D.prototype.fillText = function (text, ...place) {
    window.paints += Number(text.startsWith("cost of one more"));
    paint.call(this, text, ...place);
  };
};
const names = async (app) => (await app.labels()).map(({ text }) => text).filter((text) => /^B\d+$/.test(text));

for (const reducedMotion of ["no-preference", "reduce"]) {
  test(`with motion set to ${reducedMotion}, a step ${reducedMotion === "reduce" ? "jumps" : "moves"} and then nothing is redrawn`, async ({
    blank: app,
    page,
    site,
  }) => {
    await page.emulateMedia({ reducedMotion });
    await page.addInitScript(countPaints);
    await page.clock.install();
    await page.goto(site);
    await app.settled();
    await page.clock.pauseAt(Date.now() + 60_000);
    const paintsWithin = async (milliseconds) => {
      const before = await page.evaluate(() => window.paints);
      await page.clock.runFor(milliseconds);
      return (await page.evaluate(() => window.paints)) - before;
    };
    await app.click("Next step");
    const moving = await paintsWithin(1000);
    expect(reducedMotion === "reduce" ? moving === 1 : moving > 20, `${moving} paints`).toBe(true);
    expect(await paintsWithin(5000)).toBe(0);
  });
}

test.describe("at 2.5 device pixels to a pixel", () => {
  test.use({ deviceScaleFactor: 2.5 });
  test("the canvas has every device pixel", async ({ app }) => {
    await app.pixels();
    expect(await app.canvas.evaluate((canvas) => canvas.width)).toBe(
      Math.round((await app.canvas.boundingBox()).width * 2.5),
    );
  });
});

test("wheel, drag, keys and buttons zoom and pan, and labels come back", async ({ app, page }) => {
  await app.load("contest/staircase");
  const whole = await app.pixels();
  expect(await names(app)).toEqual([]);
  await page.mouse.move(700, 300);
  await page.mouse.wheel(0, -1100);
  await expect.poll(async () => (await names(app)).length).toBeGreaterThan(5);
  const [before] = await names(app);
  await page.mouse.move(700, 300);
  await page.mouse.down();
  await page.mouse.move(400, 300, { steps: 4 });
  await page.mouse.up();
  const [dragged] = await names(app);
  expect(Number(dragged.slice(1))).toBeGreaterThan(Number(before.slice(1)));
  await page.keyboard.press("a");
  expect(Number((await names(app))[0].slice(1))).toBeLessThan(Number(dragged.slice(1)));
  await page.mouse.move(0, 0);
  for (const [zoom, fit] of [
    [() => page.keyboard.press("+"), () => page.keyboard.press("0")],
    [() => app.click("Zoom in"), () => app.click("Fit")],
  ]) {
    await zoom();
    expect((await app.pixels()) === whole).toBe(false);
    await fit();
    expect((await app.pixels()) === whole).toBe(true);
  }
});

test("following keeps the current group large", async ({ app }) => {
  await app.load("contest/staircase");
  await app.click("Follow");
  await app.part("groups").evaluate((tree) => tree.scrollTo(0, tree.scrollHeight * 0.505));
  await app
    .part("groups")
    .getByRole("button", { name: /: B50 ·/ })
    .click();
  const shown = await names(app);
  expect(shown).toContain("B50");
  expect(shown.length).toBeLessThan(25);
});

test("a small lake is widened and named in its turn, while the others stay in view", async ({ app }) => {
  await app.load("contest/uniform");
  const round = (number) =>
    app
      .part("groups")
      .getByRole("button", { name: `Round ${number}:` })
      .click();
  await round(4);
  expect(await names(app)).toContain("B100");
  expect((await app.labels()).map(({ text }) => text)).toContain("97 breweries · 45 at their caps");
  await round(1);
  expect(await names(app)).toEqual([]);
});

test("where the page must scroll, the wheel over the picture scrolls it, and zooms only with Ctrl", async ({
  app,
  page,
}) => {
  await page.setViewportSize({ width: 880, height: 700 });
  const [whole, box] = [await app.pixels(), await app.canvas.boundingBox()];
  await page.mouse.move(box.x + 300, box.y + 250);
  await page.mouse.wheel(0, 60);
  await expect.poll(() => page.evaluate(() => scrollY)).toBeGreaterThan(0);
  await page.mouse.wheel(0, -60);
  await expect.poll(() => page.evaluate(() => scrollY)).toBe(0);
  await page.mouse.move(0, 0);
  await expect.poll(async () => (await app.pixels()) === whole).toBe(true);
  await app.load("contest/staircase");
  await app.canvas.hover();
  await page.keyboard.down("Control");
  for (let turn = 0; turn < 6; turn++) await page.mouse.wheel(0, -100);
  await page.keyboard.up("Control");
  await expect.poll(async () => (await names(app)).length).toBeGreaterThan(5);
});

test("with forced colours unsent wine is hatched, and needs no OffscreenCanvas", async ({ app, page }) => {
  await page.addInitScript(() => delete window.OffscreenCanvas);
  await page.reload();
  await app.settled();
  await app.goTo(2);
  const { y } = (await app.labels()).find(({ text }) => text === "4");
  const edgesAcross = () =>
    app.canvas.evaluate((canvas, pageY) => {
      const row = canvas
        .getContext("2d")
        .getImageData(0, pageY - canvas.getBoundingClientRect().y + 9, canvas.width, 1);
      const greens = row.data.filter((_, at) => at % 4 === 1);
      return greens.filter((green, at) => Math.abs(green - greens[at - 1]) > 20).length;
    }, y);
  expect(await edgesAcross()).toBeLessThan(60);
  await page.emulateMedia({ forcedColors: "active" });
  await expect.poll(edgesAcross).toBeGreaterThan(100);
  expect(String(await app.exported("SVG"))).toContain("url(#hatch)");
});

test("Next gives a pour its time: the cost falls, and only then the level is written", async ({ app, page }) => {
  await app.goTo(1);
  await page.emulateMedia({ reducedMotion: "no-preference" });
  await page.clock.install();
  await page.clock.pauseAt(Date.now() + 60_000);
  await page.evaluate(() => {
    const paint = CanvasRenderingContext2D.prototype.fillText;
    CanvasRenderingContext2D.prototype.fillText = function (text, ...place) {
      if (text.startsWith("cost of one more")) window.painted = [];
      window.painted?.push(text);
      paint.call(this, text, ...place);
    };
  });
  await app.click("Next step");
  const after = async (milliseconds) => {
    await page.clock.fastForward(milliseconds);
    await page.clock.runFor(40);
    const painted = await page.evaluate(() => window.painted);
    return [Number(painted.at(-1).replace("≈", "")), painted.includes("λ = 7")];
  };
  expect(await after(600)).toEqual([73, false]);
  const [cost, hasLevel] = await after(1000);
  expect([cost < 70, cost > 56, hasLevel]).toEqual([true, true, false]);
  expect(await after(1700)).toEqual([54.75, true]);
});

test.describe("on a phone", () => {
  test.use({ viewport: { width: 390, height: 844 }, hasTouch: true, isMobile: true });

  test("a pinch zooms and a tap inspects", async ({ app, page }) => {
    await app.load("contest/staircase");
    await app.canvas.scrollIntoViewIfNeeded();
    const y = (await app.canvas.boundingBox()).y + 150;
    const device = await page.context().newCDPSession(page);
    for (const [type, spread] of [
      ["touchStart", 10],
      ["touchMove", 30],
      ["touchMove", 80],
      ["touchMove", 170],
      ["touchEnd", 0],
    ]) {
      const touchPoints = spread
        ? [
            { x: 200 - spread, y, id: 0 },
            { x: 200 + spread, y, id: 1 },
          ]
        : [];
      await device.send("Input.dispatchTouchEvent", { type, touchPoints });
    }
    const [, name] = await names(app);
    await page.touchscreen.tap(...(await app.pointAt(name)));
    await expect(app.part("inspector").getByRole("heading")).toHaveText(`${name}`);
  });
});

/** Runs in the page, which has the font. The shadow root keeps the page's styles out. */
function boxesOfTexts(svg) {
  const holder = document.body.appendChild(document.createElement("div"));
  holder.attachShadow({ mode: "open" }).innerHTML = svg;
  const texts = [...holder.shadowRoot.querySelectorAll("text")];
  const boxes = texts.map((it) => ({ text: it.textContent, ...it.getBoundingClientRect().toJSON() }));
  holder.remove();
  return boxes;
}

for (const width of [390, 1440, 2560]) {
  test(`at ${width} px, no labels collide in the real font, and long fractions break nothing`, async ({
    app,
    page,
  }) => {
    await page.setViewportSize({ width, height: Math.max(844, width / 1.7) | 0 });
    await page.evaluate(() => document.fonts.ready);
    for (const [name, steps] of [
      ["edge/sketch", [9, 21]],
      ["contest/sample", [8, 19]],
      ["contest/primes", [300, 600]],
    ]) {
      await app.load(name);
      for (const step of steps) {
        await app.goTo(step);
        const boxes = await page.evaluate(boxesOfTexts, String(await app.exported("SVG")));
        const overlap = (one, other) =>
          one.left < other.right && other.left < one.right && one.top + 2 < other.bottom && other.top + 2 < one.bottom;
        expect(boxes.filter((one, index) => boxes.slice(0, index).some((other) => overlap(one, other)))).toEqual([]);
        expect(boxes.some(({ text }) => text.startsWith("λ"))).toBe(true);
      }
    }
    for (const rounded of await page.locator("button.rounded").all()) await rounded.click();
    await expect(app.part("narration")).toContainText(/\d{20}\/\d{20}/);
    const overflowing = await page
      .locator("html, .side, .narration")
      .evaluateAll((parts) => parts.filter((it) => it.scrollWidth > it.clientWidth + 1).length);
    expect(overflowing).toBe(0);
  });
}

test("the picture says when area is no longer litres", async ({ app }) => {
  const isFlagged = async () => (await app.labels()).some(({ text }) => text === "areas not to scale");
  expect(await isFlagged()).toBe(false);
  await app.load("contest/complete");
  expect(await isFlagged()).toBe(true);
});
