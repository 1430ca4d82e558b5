// What is on show before the wasm has arrived, and how the live page takes over.
import { PNG } from "pngjs";
import { accessibilityFaults, caseText, drive, expect, frozen, test } from "../support.js";

/** Opens an address with the wasm held back, and returns the way to let it through. */
async function arrive(page, address) {
  let release;
  const released = new Promise((resolve) => {
    release = resolve;
  });
  // A request that a reload has cut short cannot go on.
  await page.route("**/*.wasm", (route) => released.then(() => route.continue()).catch(() => {}));
  await page.goto(address, { waitUntil: "domcontentloaded" });
  return release;
}

const LINK = `#${frozen("link-v1-network.txt").trim()}`;
const OWN = "1 1\n3 0 2\n2\n1\n";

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

test("whoever brings a link, a saved text or another page's address sees the frame and progress, and not the example", async ({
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
    await expect(tab.getByRole("progressbar", { name: "Loading the solver" })).toBeVisible();
    await expect(tab.getByRole("heading", { level: 1 })).toHaveCount(address === "?embed" ? 0 : 1);
    expect(await tab.locator("#page").innerText(), address).not.toMatch(/λ|713|older than|step \d|7 breweries/);
    await expect(served(tab)).toHaveCount(0);
    const boxes = await tab.getByRole("textbox").all();
    const texts = await Promise.all(boxes.map((box) => box.inputValue()));
    expect(texts, address).toEqual(/embed|learn|test/.test(address) ? [] : [""]);
    release();
    await expect(tab.locator("[data-served]")).toHaveCount(0);
    expect(await tab.evaluate(() => window.wasShown), address).toBe(false);
    await tab.close();
  }
});

test("the progress is the share of the wasm that has arrived", async ({ page, site }) => {
  await page.addInitScript(() => {
    const { fetch } = window;
    window.fetch = async (address) => {
      const bytes = new Uint8Array(await (await fetch(address)).arrayBuffer());
      const start = (stream) => stream.enqueue(bytes.subarray(0, bytes.length / 4));
      return new Response(new ReadableStream({ start }));
    };
  });
  await page.goto(site + LINK);
  await expect.poll(() => page.getByRole("progressbar").evaluate((bar) => bar.position)).toBeCloseTo(0.25);
});

test("only the text box, the language and the links look ready", async ({ page, site }) => {
  await arrive(page, site);
  await expect(served(page)).toBeVisible();
  const ready = page.locator("#page :is(button, input, select, textarea):enabled");
  expect(await ready.evaluateAll((all) => all.map((it) => it.ariaLabel ?? it.textContent))).toEqual([
    "中文",
    "Instance",
  ]);
});

test("a change of language shows at once, and outlasts a paste, the takeover and a reload", async ({
  blank: app,
  page,
  site,
}) => {
  const release = await arrive(page, site);
  for (const name of ["中文", "English", "中文"]) await app.click(name);
  await expect(page.locator(".narration")).toContainText("尽量持平");
  await expect(served(page)).toHaveAttribute("data-language", "zh");
  await expect(page.getByRole("progressbar", { name: "正在加载" })).toBeVisible();
  await app.paste(OWN);
  release();
  await app.expectAnswer("2 12/1");
  await expect(app.button("示例")).toBeEnabled();
  await page.reload();
  await expect(app.button("示例")).toBeEnabled();
});

for (const [name, interrupt] of Object.entries({
  "a reload": (page) => page.reload({ waitUntil: "domcontentloaded" }),
  "a change of language": (page) => drive(page).click("中文"),
  "a visit to the essay": async (page) => {
    await page.getByRole("link", { name: "Learn how it works" }).click();
    await page.getByRole("link", { name: "Back to the full page" }).click();
  },
})) {
  test(`a text pasted over a link while waiting outlasts ${name}`, async ({ blank: app, page, site }) => {
    const release = await arrive(page, site + LINK);
    await app.paste(OWN);
    await interrupt(page);
    await expect(app.editor).toHaveValue(OWN);
    release();
    await app.expectAnswer("2 12/1");
    await expect(page).toHaveURL(site);
    // It is taken only once.
    await app.load("edge/equalise");
    await page.reload();
    await app.expectAnswer(caseText("edge/equalise.ans"));
  });
}

test("a paste while waiting sets the saved text aside", async ({ app, page, site }) => {
  await app.paste(OWN);
  await app.expectAnswer("2 12/1");
  const release = await arrive(page, site);
  await app.paste(caseText("contest/sample.in"));
  release();
  await app.expectAnswer("8 42/1");
  await app.choose("Examples", "1 1");
  await app.expectAnswer("2 12/1");
});

test("a paste while waiting can be undone in the box", async ({ blank: app, page, site }) => {
  await arrive(page, site);
  await app.editor.fill("oops");
  for (const key of ["a", "c"]) await app.editor.press(`ControlOrMeta+${key}`);
  await page.keyboard.type("1 2 3");
  for (const key of ["a", "v"]) await app.editor.press(`ControlOrMeta+${key}`);
  await expect(app.editor).toHaveValue("oops");
  await app.editor.press("ControlOrMeta+z");
  await expect(app.editor).toHaveValue("1 2 3");
});

test("a stray key while waiting does not cost the link", async ({ blank: app, page, site }) => {
  const release = await arrive(page, site + LINK);
  for (const key of ["x", "Backspace", " "]) await app.editor.press(key);
  release();
  await app.expectAnswer("8 335/8");
});

test("a new tab starts from the text of one that was closed while waiting", async ({ context, site }) => {
  const first = drive(await context.newPage());
  await arrive(first.page, site);
  await first.paste(OWN);
  await expect.poll(() => first.page.evaluate(async () => (await indexedDB.databases()).length)).toBe(1);
  await first.page.goto("about:blank");
  await first.page.close();
  const second = drive(await context.newPage());
  await second.page.goto(site);
  await second.expectAnswer("2 12/1");
});

test("a damaged link that is pasted after a text leaves the text, and is told", async ({ blank: app, page, site }) => {
  const release = await arrive(page, site);
  await app.paste(OWN);
  await app.paste(`https://example.org/${LINK.slice(0, -9)}`);
  release();
  await app.expectAnswer("2 12/1");
  await expect(app.part("error")).toContainText("damaged");
});

test("a quiz that is opened again does not return to its old end by way of the essay", async ({
  blank: app,
  page,
  site,
}) => {
  await page.goto(`${site}?predict${LINK}`);
  await app.click("Last step");
  await page.goto("about:blank");
  const release = await arrive(page, `${site}?predict${LINK}`);
  await page.getByRole("link", { name: "Learn how it works" }).click();
  await page.getByRole("link", { name: "Back to the full page" }).click();
  release();
  await expect(app.part("position")).toHaveText(/step \d+$/);
});

test("a script that found the served box just before it went can still paste", async ({ blank: app, page, site }) => {
  const release = await arrive(page, site);
  const box = await app.editor.elementHandle();
  release();
  await app.settled();
  await box.evaluate((element, text) => {
    const clipboardData = new DataTransfer();
    clipboardData.setData("text/plain", text);
    element.dispatchEvent(new ClipboardEvent("paste", { clipboardData }));
  }, OWN);
  await app.expectAnswer("2 12/1");
});

test("a link pasted while waiting opens, and Back returns to what was typed before", async ({
  blank: app,
  page,
  site,
}) => {
  const release = await arrive(page, site);
  await app.paste(OWN);
  await app.paste(`https://example.org/${LINK}`);
  await expect(app.editor).toHaveValue(OWN);
  release();
  await app.expectAnswer("8 335/8");
  await expect(app.slider).toHaveValue("6");
  await page.goBack();
  await app.expectAnswer("2 12/1");
});

test("a quiz goes along to the essay and back while waiting", async ({ blank: app, page, site }) => {
  const release = await arrive(page, `${site}?predict${LINK}`);
  await page.getByRole("link", { name: "Learn how it works" }).click();
  await page.getByRole("link", { name: /^2\. / }).click();
  await app.click("中文");
  await page.getByRole("link", { name: "返回完整页面" }).click();
  release();
  await app.expectAnswer("8 335/8");
  await expect(page).toHaveURL(`${site}?predict${LINK}`);
});

test("a text pasted while waiting hides the example's answer, and is solved, saved and can be undone", async ({
  blank: app,
  page,
  site,
}) => {
  const release = await arrive(page, site);
  await app.paste(caseText("contest/sample.in"));
  await expect(page.locator(".figures")).toBeHidden();
  await expect(page.getByText("step 23")).toBeHidden();
  release();
  await app.expectAnswer("8 42/1");
  await app.click("Undo");
  await app.expectAnswer("12 713/12");
  await app.click("Redo");
  await page.reload();
  await app.expectAnswer("8 42/1");
});

test("a text typed while waiting is still there if the wasm fails, and after the reload that we ask for", async ({
  blank: app,
  page,
  site,
}) => {
  const held = new Promise((hold) => page.route("**/*.wasm", hold));
  await page.goto(site, { waitUntil: "domcontentloaded" });
  await app.editor.fill(OWN);
  await (await held).abort();
  await expect(app.part("error")).toContainText("could not be loaded");
  await expect(page.getByRole("progressbar")).toBeHidden();
  await app.click("中文");
  await expect(app.part("error")).toContainText("加载失败");
  await expect(app.editor).toHaveValue(OWN);
  await page.unrouteAll();
  await page.reload();
  await app.expectAnswer("2 12/1");
});

test("if the page's own script fails, the page says so and no longer that it is loading", async ({ page, site }) => {
  for (const fail of [
    (route) => route.abort(),
    (route) => route.fulfill({ contentType: "text/javascript", body: "#" }),
  ]) {
    await page.route("**/index-*.js", fail);
    await page.goto(site);
    await expect(page.getByText("script is blocked or missing")).toBeInViewport();
    await expect(page.getByRole("progressbar")).toBeHidden();
  }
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
  await expect(page.locator("figure").getByRole("progressbar").first()).toBeVisible();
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

for (const [essay, locale, link, button] of [
  ["learn.zh.html", "en-US", ".back", "示例"],
  ["learn.zh.html", "en-US", "a.open", "示例"],
  ["learn.html", "zh-CN", ".back", "Examples"],
]) {
  test(`in a browser set to ${locale}, ${link} of ${essay} leads on in the essay's language`, async ({
    browser,
    site,
  }) => {
    const context = await browser.newContext({ locale });
    const page = await context.newPage();
    await page.goto(site + essay);
    const opening = link === "a.open" ? context.waitForEvent("page") : page;
    await page.locator(link).first().click();
    await expect(drive(await opening).button(button)).toBeEnabled();
    await context.close();
  });
}
