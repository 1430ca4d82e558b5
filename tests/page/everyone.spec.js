import { join } from "node:path";
import { pathToFileURL } from "node:url";
import puppeteer from "puppeteer-core";
import { accessibilityFaults, caseText, expect, root, test } from "../support.js";

/** The themes differ in nothing else. */
const COLOUR_RULES = ["color-contrast", "link-in-text-block"];

for (const width of [1440, 390]) {
  test(`axe finds nothing in either theme at ${width} px`, async ({ app, page }) => {
    await page.setViewportSize({ width, height: 900 });
    const states = {
      start: async () => {},
      inspecting: async () => {
        await app.set("Predict each round");
        await page.getByText("Check mine").click();
        await app.goTo(16);
        await app.canvas.press("ArrowDown");
        await app.click("Add or remove a path…");
      },
      examples: () => app.click("Examples"),
      random: async () => {
        await page.getByText("Random").click();
      },
      sharing: () => app.click("Share"),
      settings: () => app.click("Settings and help"),
      rounds: () => app.part("position").click(),
      large: async () => {
        await page.keyboard.press("Escape");
        await app.load("contest/uniform");
        await app.goTo(300);
        await app.part("read-as").locator("summary").click();
      },
      table: () => app.click("Table"),
      rising: () => app.click("Rising water"),
      proof: () => app.click("Proof"),
      error: async () => {
        await app.paste("1 x");
        await expect(app.part("error")).toBeVisible();
      },
      empty: async () => {
        await app.editor.fill("");
        await expect(app.part("invitation")).toBeVisible();
      },
      labelled: async () => {
        await app.load("edge/sketch");
        await page.locator(".cm-line").nth(2).click();
        await app.shareLink();
      },
      presenting: () => app.choose("Share", "Present"),
      help: async () => {
        await page.keyboard.press("Escape");
        await app.set("Help");
      },
    };
    for (const [name, enter] of Object.entries(states)) {
      await enter();
      for (const [colorScheme, rules] of [["light"], ["dark", COLOUR_RULES]]) {
        await page.emulateMedia({ colorScheme });
        await page.locator(`html[data-theme=${colorScheme}]`).waitFor();
        expect(await accessibilityFaults(page, rules), `${name}, ${colorScheme}`).toEqual([]);
      }
    }
  });
}

test("the theme changes the canvas too", async ({ app }) => {
  const brightness = async () => {
    await app.pixels();
    return app.canvas.evaluate((canvas) => canvas.getContext("2d").getImageData(1, 1, 1, 1).data[0]);
  };
  expect(await brightness()).toBeGreaterThan(200);
  await app.set("Dark theme");
  expect(await brightness()).toBeLessThan(50);
});

test("narration is a live region", async ({ app }) => {
  await expect(app.part("narration")).toHaveAttribute("aria-live", "polite");
});

/** Presses Tab round the page, and lists the visible, enabled controls that it never came to. */
async function missedByTab(page) {
  const count = await page.evaluate(() => {
    const controls = "a[href], button, input, select, textarea, summary, canvas, [contenteditable=true]";
    const isOffered = (control) => control.checkVisibility({ visibilityProperty: true }) && !control.disabled;
    window.missed = new Set([...document.querySelectorAll(controls)].filter(isOffered));
    addEventListener("focusin", ({ target }) => window.missed.delete(target));
    return window.missed.size;
  });
  expect(count).toBeGreaterThan(20);
  for (let press = 0; press < count + 10; press++) await page.keyboard.press("Tab");
  return page.evaluate(() => [...window.missed].map((control) => control.outerHTML));
}

for (const width of [1440, 390]) {
  test(`at ${width} px, Tab reaches every control, and gets out of the editor`, async ({ app, page }) => {
    await page.setViewportSize({ width, height: 900 });
    expect(await missedByTab(page)).toEqual([]);
    await page.getByText("Check mine").click();
    await app.shareLink();
    await app.canvas.press("ArrowDown");
    await expect(page.locator(".pinned")).toBeVisible();
    expect(await missedByTab(page)).toEqual([]);
    expect(await app.text()).toBe(caseText("edge/sketch.in"));
  });
}

test.describe("in a Chinese browser", () => {
  test.use({ locale: "zh-CN" });

  test("the page, its narration and its errors are Chinese, and can be switched", async ({ app, page }) => {
    await expect(page.locator("html")).toHaveAttribute("lang", "zh-Hans");
    await page.keyboard.press("End");
    await expect(app.part("narration")).toHaveText("完成：2 个组共存下 12 升，最小费用为 713/12。");
    expect(String(await app.download(() => app.choose("分享", "SVG")))).toContain("3 升 · 已满");
    await app.paste(caseText("refused/short-line-4.in"));
    await expect(app.part("error")).toContainText(/第 4 行第 1 列.*应有 3 个数，实际有 2 个/);
    await app.click("English");
    await expect(app.part("error")).toContainText("Line 4");
    await page.reload();
    await expect(app.button("Play")).toBeVisible();
  });
});

test("it works in Firefox, from a host and from disk", async ({ site }) => {
  const firefox = await puppeteer.launch({ browser: "firefox", executablePath: process.env.FIREFOX });
  try {
    for (const url of [site, pathToFileURL(join(root, "dist/gensokyo.html")).href]) {
      const page = await firefox.newPage();
      const textOf = (id) => page.evaluate((it) => document.querySelector(`[data-testid=${it}]`)?.textContent, id);
      const pixels = () => page.$eval("canvas", (canvas) => canvas.toDataURL());
      await page.goto(url);
      await expect.poll(() => textOf("cost")).toBe("713/12");
      await page.click("[aria-label='First step']");
      const before = await pixels();
      await page.click("[aria-label='Next step']");
      await expect.poll(() => textOf("narration")).toContain("maximum flow");
      await expect.poll(async () => (await pixels()) !== before).toBe(true);
      await page.click(".cm-line:last-child");
      await page.keyboard.type("12 60/1");
      await expect.poll(() => textOf("expected")).toContain("7/12");
    }
  } finally {
    await firefox.close();
  }
});
