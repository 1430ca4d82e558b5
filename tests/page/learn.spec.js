import { readFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { accessibilityFaults, drive, expect, root, test } from "../support.js";

const FIGURES = 15;

async function open(page, address) {
  await page.goto(address);
  await expect(page.locator("figure").getByRole("slider", { disabled: false })).toHaveCount(FIGURES);
}

function figure(page, name) {
  const whole = page.getByRole("figure", { name });
  const slider = whole.getByRole("slider");
  async function press(key, times = 1) {
    for (let time = 0; time < times; time++) await slider.press(key);
  }
  return { whole, slider, press, says: (text) => expect(whole.locator("figcaption")).toContainText(text) };
}

async function middleOf(locator) {
  await locator.evaluate((element) => element.scrollIntoView({ block: "center" }));
  const { x, y, width, height } = await locator.boundingBox();
  return { x: x + width / 2, y: y + height / 2 };
}

test("every figure answers to Home, End and the arrows, and each section but the writing has one", async ({
  blank: { page },
  site,
}) => {
  await open(page, `${site}?learn`);
  await expect(page.locator("section:has(> h2):has(figure)")).toHaveCount(7);
  // JSX drops a space at the end of a line.
  expect(await page.locator("main").innerHTML()).not.toMatch(/[a-z]<span class="math">|<\/var><\/span>[a-z]/);
  for (const whole of await page.locator("figure").all()) {
    await whole.getByRole("slider").focus();
    const said = [];
    for (const key of ["End", "ArrowLeft", "Home", "ArrowRight"]) {
      await page.keyboard.press(key);
      said.push(await whole.textContent());
    }
    expect(new Set(said).size, await whole.getAttribute("aria-label")).toBe(4);
    expect(said.join()).not.toMatch(/NaN|undefined|Infinity/);
  }
});

test("the vessels' figures give the numbers that a pencil does", async ({ blank: { page }, site }) => {
  await open(page, `${site}?learn`);
  await figure(page, "The best plan").says("6.5 L, at a cost of 121/4. The heights part: λ = 3 and λ = 9");
  await figure(page, "One brewery").says(
    "With 2.5 L, the surface stands at 7. The average height is 4.5, so the cost is 11.25.",
  );

  for (const [name, presses, best] of [
    ["Two breweries", 10, "at 4 and 4, and the cost is 6. Level"],
    ["meets its cap", 0, "at 4 and 8, and the cost is 12. B1 is lower but full"],
    ["a flat pan", 20, "at 4 and 4, and the cost is 12. Level with the pan"],
  ]) {
    const trade = figure(page, name);
    await trade.says("from B2 to B1 would save");
    await trade.press("Home");
    await trade.press("PageUp", presses / 10);
    await trade.says(best);
  }
  const pour = figure(page, "A pour");
  await pour.press("PageUp", 2);
  await pour.says("For 4 L the level is 6, and the breweries make 2, 1, 1.");
});

test("finer pieces near the answer and never reach it, and no trade across a split pays", async ({
  blank: { page },
  site,
}) => {
  await open(page, `${site}?learn`);
  const pieces = figure(page, "finer pieces");
  await pieces.press("Home");
  // The first brewery makes the multiple of 1/k that is nearest to 2/3, which is 1/3k away.
  for (const k of [1, 2, 4, 8, 16, 32, 64]) {
    await pieces.says(`That is 1/${3 * k * k} more than the answer, 2/3.`);
    await pieces.press("ArrowRight");
  }
  const across = figure(page, "across a split");
  await across.says("the cost is 20");
  await across.press("Home");
  await across.says("the cost rises by 6");
  await across.press("End");
  await across.says("would save 2. But it has no path");
});

test("the road leads to the program and ends at its test, and the proofs are a link away", async ({
  blank: { page },
  site,
}) => {
  await open(page, `${site}?learn#format`);
  await expect(page.getByRole("heading", { name: "Input and output" })).toBeInViewport();
  const anchors = await page.locator("section[id]").evaluateAll((all) => all.map((it) => it.id));
  expect(anchors).toEqual(["one", "two", "paths", "split", "exact", "write", "cut", "tangents"]);
  const road = await page.locator("section:not(#cut, #tangents)").allInnerTexts();
  expect(road.join()).not.toMatch(/tangent|probe|corner|stretch/i);
  await expect(page.locator("main > :last-child")).toHaveText("Test my program");
  await expect(page.getByRole("link", { name: "QOJ" })).toHaveAttribute("href", /6973$/);

  await page.emulateMedia({ media: "print" });
  const bar = page.locator(".bars dd").first();
  expect(await bar.evaluate((it) => getComputedStyle(it, "::before").printColorAdjust)).toBe("exact");
  await page.emulateMedia({ media: "screen" });
  await page.getByRole("link", { name: "the proofs" }).click();
  await expect(page.getByRole("heading", { name: "Why it is right" })).toBeVisible();
  expect(await accessibilityFaults(page)).toEqual([]);
});

test("in Chinese every comment of the solutions is Chinese, and the code is the file's", async ({
  blank: { page },
  site,
}) => {
  await open(page, `${site}learn.zh.html`);
  const code = (source, comment) => source.replace(comment, "").replace(/\s*\n/g, "\n");
  for (const file of ["split.cpp", "split.py", "tangents.py"]) {
    const listing = page.locator("details", { hasText: new RegExp(`^${file}`) }).locator("pre");
    const comments = await listing.locator("i").allTextContents();
    expect(comments.length).toBeGreaterThan(10);
    expect(comments.filter((it) => !/\p{Script=Han}/u.test(it))).toEqual([]);
    const comment = file.endsWith(".py") ? /#.*|"""[\s\S]*?"""/g : /\/\/.*/g;
    expect(code(await listing.textContent(), comment)).toBe(
      code(readFileSync(join(root, "solutions", file), "utf8"), comment),
    );
  }
});

test("the runs and curves show what the prose promises", async ({ blank: { page }, site }) => {
  await open(page, `${site}?learn`);
  async function story(name) {
    const { whole, slider } = figure(page, name);
    return whole.evaluate(
      async (element, input) => {
        let all = "";
        for (let step = 1; step <= input.max; step++) {
          input.value = step;
          input.dispatchEvent(new Event("input"));
          await new Promise(setTimeout);
          all += element.querySelector("figcaption p").textContent;
        }
        return all;
      },
      await slider.elementHandle(),
    );
  }
  expect(await story("Quotas are sent")).toMatch(/B1 moves 1 from S1 to S2.*B1 and B2 are choked[^.]*\.$/);
  expect(await story("run of pour and split")).toMatch(/splits? off.*splits? off.*Done/);
  expect(await story("run of tangents")).toMatch(/is a corner.*jumps from 1 to 3.*A miss.*Done.*26\.$/);

  const cut = figure(page, "The network");
  await cut.says("At λ = 3 the minimum cut is 1 + λ/2 + λ/2, so the maximum flow is 4.");
  await cut.press("End");
  await cut.says("the minimum cut is 1 + 2 + 4, so the maximum flow is 7.");
  await figure(page, "as an area").says("λ = 5 the flow is 4 L, and the shaded area, its cost, is 13.5.");

  const lengths = figure(page, "How long");
  await lengths.press("End");
  const [amount, , level] = (await lengths.whole.locator("dd").allTextContents()).map(Number);
  expect([amount <= 40, level > 128]).toEqual([true, true]);
  const recovery = figure(page, "comes back");
  await recovery.press("End");

  // 10 litres shared as 1/293 : 1/211 : 1/157 : 1/101.
  await recovery.says("16729135/11971131 is off by 0.47 drops. Stop");
});

test("a figure and a trap open in the full page, and the solutions are the files", async ({
  blank: { page },
  site,
  context,
}) => {
  await context.grantPermissions(["clipboard-read", "clipboard-write"]);
  await open(page, `${site}?learn`);
  for (const file of ["split.cpp", "split.py", "tangents.py"]) {
    const [folded, source] = [
      page.locator("details", { hasText: new RegExp(`^${file}`) }),
      readFileSync(join(root, "solutions", file), "utf8"),
    ];
    await expect(folded.locator("pre")).toBeHidden();
    await folded.locator("summary").click();
    expect(await folded.locator("pre").textContent()).toBe(source);
    await folded.getByRole("button", { name: "Copy" }).click();
    await expect(folded.getByRole("button")).toHaveText("Copied");
    expect(await page.evaluate(() => navigator.clipboard.readText())).toBe(source);
  }
  await page.getByText("Traps in tangents").click();
  const trap = page.getByRole("listitem").filter({ hasText: "can overflow" });
  await expect(trap.locator("samp")).toHaveText(["296", "417743972110/2526521"]);
  const paths = figure(page, "Quotas are sent");
  await paths.press("End");
  for (const [from, answer, told] of [
    [trap, "296 417743972110/2526521", "Play"],
    [paths.whole, "6 27/2", "B1 and B2 are choked"],
  ]) {
    const [tab] = await Promise.all([context.waitForEvent("page"), from.getByRole("link").click()]);
    await drive(tab).expectAnswer(answer);
    await expect(tab.getByTestId("narration")).toContainText(told);
  }
});

test("the essay loads on demand, can be tried again, and leads back to the text", async ({
  blank: app,
  page,
  site,
}) => {
  let asked = 0;
  await page.route(/Essay/, (route) => (asked++ ? route.continue() : route.abort()));
  await page.goto(site);
  await app.paste("1 1\n3 0 2\n2\n1\n");
  await app.expectAnswer("2 12/1");
  const link = await app.shareLink();
  expect(asked).toBe(0);

  const [learn, back] = [
    page.getByRole("link", { name: "Learn how it works" }),
    page.getByRole("link", { name: "Back to the full page" }),
  ];
  await learn.click();
  await expect(page.getByRole("alert")).toContainText("could not be loaded");
  await expect(page.getByRole("heading", { name: "2. Two breweries" })).toBeVisible();
  await app.click("Try again");
  await expect(page.getByRole("alert")).toHaveCount(0);
  await back.first().click();
  await app.expectAnswer("2 12/1");

  await app.paste("1 1\n5 0 1\n1\n1\n");
  await page.goto(link);
  await app.expectAnswer("2 12/1");
  await learn.click();
  await page.getByRole("link", { name: "5. Staying exact" }).click();
  await back.last().click();
  await app.expectAnswer("2 12/1");
});

test("from disk and in Chinese, a mouse drags a surface, and axe finds nothing", async ({ blank: app, page }) => {
  await open(page, `${pathToFileURL(join(root, "dist/gensokyo.html"))}?learn#two`);
  const { whole, slider } = figure(page, "Two breweries");
  await expect(page.getByRole("heading", { name: "2. Two breweries" })).toBeInViewport();
  const pixels = () => whole.locator("canvas").evaluate((canvas) => canvas.toDataURL());
  const [{ x, y }, before] = [await middleOf(slider), await pixels()];
  await page.mouse.move(x, y);
  await page.mouse.down();
  await page.mouse.move(x, y + 60);
  expect(Math.abs((await middleOf(slider)).y - y)).toBeLessThan(5);
  await expect.poll(pixels).not.toBe(before);
  await page.mouse.up();
  const dragged = await slider.getAttribute("aria-valuenow");
  expect(Number(dragged)).toBeLessThan(2);

  await app.click("中文");
  await expect(page.getByRole("figure", { name: "两个酿酒点" }).getByRole("slider")).toHaveAttribute(
    "aria-valuenow",
    dragged,
  );
  expect(await page.locator("main").innerText()).not.toMatch(/\b(the|and|of)\b/);
  expect(await accessibilityFaults(page)).toEqual([]);

  const later = page.getByRole("figure", { name: "费用是一块面积" });
  await middleOf(later);
  await page.waitForFunction(() => history.state?.top === scrollY);
  await page.reload();
  await expect(later).toBeInViewport();
});

test.describe("on a phone", () => {
  test.use({ viewport: { width: 390, height: 664 }, hasTouch: true, colorScheme: "dark", reducedMotion: "reduce" });

  test("a finger drags a handle and scrolls beside it, all fits, and axe finds nothing", async ({
    blank: { page },
    site,
    context,
  }) => {
    await open(page, `${site}?learn`);
    const session = await context.newCDPSession(page);
    async function swipeUp({ x, y }) {
      const touch = (type, ...touchPoints) => session.send("Input.dispatchTouchEvent", { type, touchPoints });
      await touch("touchStart", { x, y });
      for (const risen of [20, 40, 60]) await touch("touchMove", { x, y: y - risen });
      await touch("touchEnd");
    }
    const { slider } = figure(page, "One brewery");
    const scrolled = () => page.evaluate(() => scrollY);
    const [handle, start] = [await middleOf(slider), await scrolled()];
    await swipeUp(handle);
    await expect(slider).not.toHaveAttribute("aria-valuenow", "2.5");
    const dragged = await slider.getAttribute("aria-valuenow");
    expect(await scrolled()).toBe(start);
    await swipeUp({ x: handle.x, y: handle.y + 50 });
    await expect.poll(scrolled).toBeGreaterThan(start);
    await expect(slider).toHaveAttribute("aria-valuenow", dragged);

    await page.locator("details").evaluateAll((all) => all.map((it) => it.toggleAttribute("open")));
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(390);
    expect(await accessibilityFaults(page)).toEqual([]);
  });
});
