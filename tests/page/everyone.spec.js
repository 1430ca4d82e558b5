import { join } from "node:path";
import { pathToFileURL } from "node:url";
import axe from "axe-core";
import puppeteer from "puppeteer-core";
import { caseText, expect, root, test } from "../support.js";

for (const [colorScheme, width] of [
  ["light", 1440],
  ["dark", 1440],
  ["light", 390],
  ["dark", 390],
]) {
  test(`axe finds nothing in the ${colorScheme} theme at ${width} px`, async ({ app, page }) => {
    await page.emulateMedia({ colorScheme });
    await page.setViewportSize({ width, height: 900 });
    await expect(page.locator("html")).toHaveAttribute("data-theme", colorScheme);
    await page.evaluate(axe.source);
    const states = {
      start: async () => {},
      inspecting: async () => {
        await page.getByLabel("Predict each round").check();
        await page.getByText("Check my answer").click();
        await app.goTo(16);
        await app.canvas.press("ArrowDown");
        await app.click("Add or remove a path…");
      },
      examples: () => app.click("Examples"),
      random: async () => {
        await page.keyboard.press("Escape");
        await app.click("Random");
      },
      large: async () => {
        await page.keyboard.press("Escape");
        await app.choose("Examples", "Full contest size");
        await expect(app.part("read-as")).toContainText("100 breweries");
        await app.goTo(300);
      },
      table: () => app.click("Table"),
      rising: () => app.click("Rising water"),
      proof: () => app.click("Proof"),
      error: async () => {
        await app.paste("1 x");
        await expect(app.part("error")).toBeVisible();
      },
      help: () => app.click("Help"),
    };
    for (const [name, enter] of Object.entries(states)) {
      await enter();
      const { violations } = await page.evaluate(() => window.axe.run());
      expect(
        violations.map(({ id, nodes }) => `${id}: ${nodes.map(({ html }) => html).join(" ")}`),
        name,
      ).toEqual([]);
    }
  });
}

test("the theme changes the canvas too", async ({ app }) => {
  const brightness = async () => {
    await app.pixels();
    return app.canvas.evaluate((canvas) => canvas.getContext("2d").getImageData(1, 1, 1, 1).data[0]);
  };
  expect(await brightness()).toBeGreaterThan(200);
  await app.click("Dark theme");
  expect(await brightness()).toBeLessThan(50);
});

test("narration is a live region", async ({ app }) => {
  await expect(app.part("narration")).toHaveAttribute("aria-live", "polite");
});

test("Tab reaches every control, and gets out of the editor", async ({ app, page }) => {
  const reached = new Set();
  for (let press = 0; press < 45; press++) {
    await page.keyboard.press("Tab");
    reached.add(await page.evaluate(() => document.activeElement.ariaLabel ?? document.activeElement.textContent));
  }
  expect([...reached]).toEqual(
    expect.arrayContaining(["Examples", "Instance", "Table", "Play", "Step", "Check my answer"]),
  );
  expect(await app.text()).toBe(caseText("edge/sketch.in"));
});

test.describe("in a Chinese browser", () => {
  test.use({ locale: "zh-CN" });

  test("the page, its narration and its errors are Chinese, and can be switched", async ({ app, page }) => {
    await expect(page.locator("html")).toHaveAttribute("lang", "zh-Hans");
    for (let step = 0; step < 23; step++) {
      await app.click("下一步");
      await expect(app.part("narration")).not.toContainText(/[a-z]{3}/);
    }
    await expect(app.part("narration")).toHaveText("完成：2 个组共存下 12 升，最小费用为 713/12。");
    expect(String(await app.download(() => app.choose("导出", "SVG")))).toContain("已确定 · 3 升");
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
