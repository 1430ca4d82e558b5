// What browsers, hosts and keyboards do to a page.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { drive, expect, frozen, root, test } from "../support.js";

/** Runs in the page. Like a browser's translation, it wraps each text in a <font>, and goes on doing so. */
function translate(movesNodes) {
  function wrapAll() {
    const walker = document.createTreeWalker(document.body, NodeFilter.SHOW_TEXT);
    const nodes = [];
    while (walker.nextNode()) nodes.push(walker.currentNode);
    for (const node of nodes.filter((it) => it.data.trim() && !it.parentElement.closest("font, [translate=no]"))) {
      const font = document.createElement("font");
      node.replaceWith(font);
      font.append(movesNodes ? node : node.data);
    }
  }
  wrapAll();
  setInterval(wrapAll, 20);
}

for (const movesNodes of [false, true]) {
  test(`a translation that ${movesNodes ? "wraps" : "replaces"} the text leaves every step its own words`, async ({
    app,
    page,
  }) => {
    const said = [];
    for (let step = 0; step <= 12; step++) {
      await app.goTo(step);
      said.push([await app.part("narration").textContent(), await app.part("position").textContent()]);
    }
    await app.goTo(0);
    await page.evaluate(translate, movesNodes);
    for (const [sentence, position] of said) {
      await expect(app.part("narration").locator("p > font").first()).toBeAttached();
      await expect(app.part("narration")).toHaveText(sentence);
      await expect(app.part("position")).toHaveText(position);
      await app.click("Next step");
    }
    await app.load("edge/equalise");
  });
}

test("an embedded quiz shows all its answers at the snippet's height", async ({ app, page, context }) => {
  await app.load("contest/sample");
  await app.goTo(2);
  const frame = drive(await context.newPage());
  await frame.page.goto((await app.shareLink("Copy a quiz")).replace("?", "?embed&"));
  await page.close();
  for (const width of [360, 640, 700, 800, 1000]) {
    await frame.page.setViewportSize({ width, height: 620 });
    for (const name of ["It settles", "These are choked", "Play"])
      await expect(frame.button(name), `${name} at ${width}`).toBeInViewport({ ratio: 0.99 });
  }
});

test("the browser's font size sets that of the page and of the picture", async ({ app, page, context }) => {
  const sizes = async () => [
    await app.part("position").evaluate((it) => Number.parseFloat(getComputedStyle(it).fontSize)),
    await app.canvas.evaluate((it) => it.getContext("2d").getTransform().a),
  ];
  await app.pixels();
  const usual = await sizes();
  await (await context.newCDPSession(page)).send("Page.setFontSizes", { fontSizes: { standard: 24, fixed: 20 } });
  await page.reload();
  await app.settled();
  await app.pixels();
  const [text, picture] = await sizes();
  expect(text / usual[0]).toBeCloseTo(1.5, 1);
  expect(picture).toBeCloseTo(1.5, 1);
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(1440);
  await expect(app.button("Play")).toBeInViewport();
});

test("a canvas that was lost is painted again", async ({ app }) => {
  await app.page.evaluate(() => document.fonts.ready);
  const before = await app.pixels();
  await app.canvas.evaluate((canvas) => {
    canvas.getContext("2d").reset();
    canvas.dispatchEvent(new Event("contextrestored"));
  });
  await expect.poll(app.pixels).toBe(before);
});

test("letter keys go by their place in a Russian layout, and by their letter in a French one", async ({
  app,
  page,
}) => {
  const press = (init) => page.locator("body").dispatchEvent("keydown", init);
  await press({ key: "т", code: "KeyN" });
  await expect(app.button("Network")).toHaveAttribute("aria-pressed", "true");
  await press({ key: "é", code: "KeyN" });
  await expect(app.button("Network")).toHaveAttribute("aria-pressed", "true");
  await app.load("edge/equalise");
  await press({ key: "я", code: "KeyZ", ctrlKey: true });
  await app.expectAnswer("12 713/12");
  await press({ key: "з", code: "KeyP" });
  await expect(app.editor).toBeHidden();
});

test("a share link that is pasted as the instance opens, and one in a comment stays text", async ({ app, page }) => {
  const [own, link] = ["1 1\n3 0 2\n2\n1\n", `https://example.org/copy/#${frozen("link-v1-network.txt").trim()}`];
  await app.paste(own);
  await app.expectAnswer("2 12/1");
  await app.paste(link.slice(0, -9));
  await expect(app.part("error")).toContainText("damaged");
  expect(await app.text()).toBe(own);

  for (const pasted of [link, `Look:\n${link}.\nThanks`, `${link.slice(0, 50)}\n${link.slice(50)}`]) {
    await app.paste(pasted);
    await app.expectAnswer("8 335/8");
    await expect(app.slider).toHaveValue("6");
    await page.goBack();
    await app.expectAnswer("2 12/1");
  }
  await app.paste(`# from ${link}\n${own}`);
  await expect.poll(app.text).toContain("# from https");
  await app.paste(link.replace("#", "?predict#"));
  await expect(app.part("predict")).toBeVisible();
});

test("after a new deployment, Try again reloads the page and keeps the text", async ({ app, page, site }) => {
  await app.paste("1 1\n3 0 2\n2\n1\n");
  await app.expectAnswer("2 12/1");
  const next = readFileSync(join(root, "dist/index.html"), "utf8").replaceAll(
    /assets\/index-[^"]*\.js/g,
    "assets/next.js",
  );
  await page.route(/\/zh-[^/]*\.js/, (route) => route.fulfill({ status: 404 }));
  await page.route(site, (route) => route.fulfill({ contentType: "text/html", body: next }));
  await app.click("中文");
  await expect(app.part("error")).toContainText("A new version");
  await page.unrouteAll();
  await Promise.all([page.waitForEvent("load"), app.click("Try again")]);
  await expect(app.button("示例")).toBeVisible();
  await app.expectAnswer("2 12/1");
});

test("an exported picture has the typeface", async ({ app, page, context }) => {
  const alone = await context.newPage();
  await alone.goto(`data:image/svg+xml,${encodeURIComponent(await app.exported("SVG"))}`);
  const faces = await alone.evaluate(async () =>
    [...(await document.fonts.ready)].map((it) => `${it.family} ${it.status}`),
  );
  expect(faces).toContain("Inter loaded");

  await page.bringToFront();
  await page.evaluate(() => {
    const { fillText } = CanvasRenderingContext2D.prototype;
    window.exported = [];
    CanvasRenderingContext2D.prototype.fillText = function (text, ...place) {
      if (!this.canvas.isConnected) window.exported.push({ text, font: this.font });
      fillText.call(this, text, ...place);
    };
  });
  await app.exported("PNG");
  const painted = await page.evaluate(() => window.exported);
  expect(painted.map(({ text }) => text).join()).toContain("Each vessel is a brewery");
  expect(painted.filter(({ font }) => !font.includes("px Inter,"))).toEqual([]);
});
