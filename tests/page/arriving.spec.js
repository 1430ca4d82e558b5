// What is on show before the wasm has arrived, and how the live page takes over.
import { PNG } from "pngjs";
import { accessibilityFaults, caseText, expect, frozen, test } from "../support.js";

/** Opens an address with the wasm held back, and returns the way to let it through. */
async function arrive(page, address) {
  let release;
  const released = new Promise((resolve) => {
    release = resolve;
  });
  await page.route("**/*.wasm", (route) => released.then(() => route.continue()));
  await page.goto(address, { waitUntil: "domcontentloaded" });
  return release;
}

const served = (page) => page.locator(".picture svg[width]").filter({ visible: true });
const boxesOf = (page, selectors) => Promise.all(selectors.map((it) => page.locator(it).first().boundingBox()));

function shareOfChangedPixels(before, after) {
  const [one, other] = [before, after].map((it) => PNG.sync.read(it).data);
  let changed = 0;
  for (let at = 0; at < one.length; at += 4) changed += Math.abs(one[at + 1] - other[at + 1]) > 60;
  return (4 * changed) / one.length;
}

for (const [viewport, locale, colorScheme, says] of [
  [{ width: 1440, height: 900 }, "en-US", "light", "as level as the paths allow"],
  [{ width: 390, height: 844 }, "zh-CN", "dark", "尽量持平"],
]) {
  test.describe(`${viewport.width} px wide, in ${locale}`, () => {
    test.use({ viewport, locale, colorScheme });

    test("a first visitor sees the example at once, and nothing moves when it comes alive", async ({
      blank: app,
      page,
      site,
    }) => {
      const release = await arrive(page, site);
      await expect(served(page)).toContainText("λ = 13/3");
      await expect(page.locator(".narration")).toContainText(says);
      await page.evaluate(() => document.fonts.ready);
      await expect(page.locator("html")).toHaveAttribute("lang", locale === "zh-CN" ? "zh-Hans" : "en");
      const parts = [".picture", ".narration", ".play", ".figures", ".editor", ".switch", ".menus .menu"];
      const [boxes, picture] = [await boxesOf(page, parts), await page.locator(".picture").screenshot()];
      expect(await accessibilityFaults(page)).toEqual([]);
      release();
      await app.settled();
      for (const [index, box] of (await boxesOf(page, parts)).entries())
        for (const side of ["x", "y", "width", "height"])
          expect(Math.abs(box[side] - boxes[index][side]), `${parts[index]} ${side}`).toBeLessThan(1.5);
      expect(shareOfChangedPixels(picture, await page.locator(".picture").screenshot())).toBeLessThan(0.02);
    });
  });
}

test("whoever brings a link, a saved text or another page's address is not shown the example", async ({
  app,
  page,
  site,
  context,
  browser,
}) => {
  await app.load("edge/equalise");
  await page.reload();
  await app.settled();
  const strangers = [`#${frozen("link-v1.txt").trim()}`, "?embed", "?predict", "?learn", "?test"];
  for (const address of ["", ...strangers]) {
    const tab = await (address ? browser : context).newPage();
    const release = await arrive(tab, site + address);
    await tab.evaluate(() => {
      window.wasShown = document.querySelector("[data-served=shown]") !== null;
      const note = (records) => {
        window.wasShown ||= records.some(({ target }) => target.dataset.served === "shown");
      };
      new MutationObserver(note).observe(document.getElementById("page"), { attributes: true });
    });
    await expect(tab.getByText("Loading. If this stays")).toBeVisible();
    await expect(tab.locator("#page :is(svg, button, input)")).toHaveCount(0);
    release();
    await expect(tab.locator("[data-served]")).toHaveCount(0);
    expect(await tab.evaluate(() => window.wasShown), address).toBe(false);
    await tab.close();
  }
});

test("clicks and keys made while waiting are carried out", async ({ blank: app, page, site }) => {
  const release = await arrive(page, site);
  await app.click("First step");
  await app.click("Next step");
  await app.click("Next step");
  await page.keyboard.press("ArrowRight");
  // Pressed again out of impatience.
  await app.click("Network");
  await app.click("Network");
  release();
  await app.settled();
  await expect(app.slider).toHaveValue("3");
  await expect(app.button("Network")).toHaveAttribute("aria-pressed", "true");
  await expect(app.button("Network")).toBeFocused();
});

test("a text pasted while waiting hides the example's answer, and is solved, saved and can be undone", async ({
  blank: app,
  page,
  site,
}) => {
  const release = await arrive(page, site);
  await app.paste(caseText("contest/sample.in"));
  await expect(page.locator(".figures")).toBeHidden();
  await app.click("Last step");
  release();
  await app.expectAnswer("8 42/1");
  await expect(app.part("narration")).toContainText("Done");
  await app.click("Undo");
  await app.expectAnswer("12 713/12");
  await app.click("Redo");
  await page.reload();
  await app.expectAnswer("8 42/1");
});

test("a text typed while waiting is still there if the wasm never comes", async ({ blank: app, page, site }) => {
  const held = new Promise((hold) => page.route("**/*.wasm", hold));
  await page.goto(site, { waitUntil: "domcontentloaded" });
  await app.editor.fill("1 1\n3 0 2\n");
  await (await held).abort();
  await expect(app.part("error")).toContainText("could not be loaded");
  await expect(app.editor).toHaveValue("1 1\n3 0 2\n");
});

test("typing goes on where it was when the page comes alive", async ({ blank: app, page, site }) => {
  const release = await arrive(page, site);
  await app.editor.fill("1 1\n3 0 2\n");
  release();
  await expect(app.part("error")).toBeVisible();
  await page.keyboard.type("2 1");
  await app.expectAnswer("2 12/1");
});

for (const [name, language, title, prose] of [
  ["learn.html", "en", /Drunken Gensokyo.*editorial/, "Why not ordinary minimum-cost flow?"],
  ["learn.zh.html", "zh-Hans", /醉熏熏的幻想乡.*题解/, "为什么不能直接跑费用流？"],
]) {
  test(`${name} can be read and previewed with no script`, async ({ browser, site }) => {
    const page = await browser.newPage({ javaScriptEnabled: false });
    await page.goto(site + name);
    await expect(page).toHaveTitle(title);
    await expect(page.locator("html")).toHaveAttribute("lang", language);
    await expect(page.getByText(prose)).toBeVisible();
    await expect(page.locator("section > h2")).toHaveCount(8);
    const meta = (key) => page.locator(`meta[property="og:${key}"]`).getAttribute("content");
    expect([await meta("title"), await meta("description")]).toEqual([
      await page.title(),
      await page.locator("meta[name=description]").getAttribute("content"),
    ]);
    const image = await page.request.get(site + (await meta("image")).split("/").at(-1));
    expect(PNG.sync.read(await image.body()).width).toBe(1200);
    await page.close();
  });
}

test("the essay comes alive under the reader without moving, and its address follows the language", async ({
  blank: app,
  page,
  site,
}) => {
  const release = await arrive(page, `${site}learn.html#two`);
  await page.evaluate(() => document.fonts.ready);
  await page.locator("summary", { hasText: /^split.cpp/ }).click();
  const [before] = await boxesOf(page, ["#test"]);
  release();
  await expect(page.locator("figure canvas").first()).toBeAttached();
  expect(Math.abs((await boxesOf(page, ["#test"]))[0].y - before.y)).toBeLessThan(2);
  await expect(page.getByText("#include <algorithm>")).toBeVisible();

  await app.click("中文");
  await expect(page).toHaveURL(`${site}learn.zh.html#two`);
  await page.locator(".onward").click();
  await expect(page).toHaveURL(`${site}?test`);
});
