// WebKitGTK is the nearest thing to Safari that runs on Linux.
import { findWebKit } from "../../scripts/lib/browsers.mjs";
import { expect, test } from "../support.js";
import { startWebKit } from "./webdriver.js";

test("in WebKit: the first screen, the sample, a step, a link, a reload and the essay", async ({ site }) => {
  const found = findWebKit();
  test.skip(!found, "there is no WebKit driver; on Debian, install webkit2gtk-driver and xvfb");
  const webkit = await startWebKit(found);
  const read = (selector, property) =>
    webkit.evaluate((it, key) => document.querySelector(it)?.[key], selector, property);
  const expectText = (id) => expect.poll(() => read(`[data-testid=${id}]`, "textContent"));
  const expectStep = (step) => expect.poll(() => read("input[aria-label=Step]", "value")).toBe(step);
  const coloursOnCanvas = () =>
    webkit.evaluate(() => {
      const canvas = document.querySelector("canvas");
      // The essay's prose comes before its figures.
      if (!canvas) return 0;
      const { data } = canvas.getContext("2d").getImageData(0, 0, canvas.width, canvas.height);
      return new Set(new Uint32Array(data.buffer)).size;
    });
  try {
    await webkit.open(site);
    await expectText("cost").toBe("713/12");
    await expect.poll(coloursOnCanvas).toBeGreaterThan(50);

    await webkit.click("Examples");
    await webkit.click("The contest sample");
    await expectText("cost").toBe("42/1");
    await webkit.click("Next step");
    await expectText("narration").toContain("a maximum flow stores 8");

    await webkit.click("Share");
    await webkit.click("Copy a link");
    await expect.poll(() => read("[data-testid=notice] input", "value")).toContain(`${site}#`);
    const link = await read("[data-testid=notice] input", "value");
    await webkit.open("about:blank");
    await webkit.open(link);
    await expectText("cost").toBe("42/1");
    await expectStep("1");

    await webkit.click("Next step");
    await expectStep("2");
    await webkit.reload();
    await expectText("cost").toBe("42/1");
    await expectStep("2");

    await webkit.click("Learn how it works");
    await expect.poll(() => read(".essay h2", "textContent")).toMatch(/^1\. /);
    await expect.poll(coloursOnCanvas).toBeGreaterThan(50);
  } finally {
    webkit.end();
  }
});
