// Test my program, in the terms a user has.
import { test as base, drive, expect } from "../support.js";

export { expect };

/** A compiler's first start, and 500 instances, may share two cores with another test's. */
const PATIENCE = { timeout: 200_000 };

export function driveTester(app) {
  const { page } = app;
  const tester = {
    ...app,
    editor: page.getByRole("textbox", { name: /^(Program|程序)$/ }),
    verdict: app.part("verdict"),
    progress: app.part("progress"),
    async write(source) {
      await tester.editor.press("ControlOrMeta+a");
      await page.keyboard.insertText(source);
    },
    open: (name, buffer) => page.locator("input[type=file]").setInputFiles({ name, mimeType: "text/plain", buffer }),
    async finish() {
      await expect(tester.verdict).toHaveAttribute("aria-busy", "false", PATIENCE);
      return tester.verdict.textContent();
    },
    /** Tests the program to the end, and gives the verdict's text. */
    async test(source) {
      if (source) await tester.write(source);
      await app.click("Test");
      return tester.finish();
    },
    /** The same, but stopped once a failure has been shrunk. */
    async firstFailure(source) {
      await tester.write(source);
      await app.click("Test");
      await tester.verdict.waitFor(PATIENCE);
      // In one go, since the test may end by itself at any moment.
      await tester.verdict.evaluate((verdict) => {
        const stop = [...document.querySelectorAll("button")].find((button) => button.textContent === "Stop");
        if (verdict.ariaBusy === "true") stop.click();
      });
      return tester.finish();
    },
  };
  return tester;
}

/** A compiler takes longer to start than most tests take, so the tests of a worker share this page. */
async function openWarmPage({ browser, site }, use, { project }) {
  const { viewport, locale, reducedMotion } = project.use;
  const page = await browser.newPage({ viewport, locale, reducedMotion });
  await page.goto(`${site}?test`);
  await use(page);
  await page.close();
}

export const test = base.extend({
  warmPage: [openWarmPage, { scope: "worker" }],
  /** On a first visit. */
  tester: async ({ blank, site }, use) => {
    await blank.page.goto(`${site}?test`);
    await use(driveTester(blank));
  },
  /** For a test that only tries programs, and does not leave the page. */
  warmTester: async ({ warmPage: page }, use) => {
    await use(driveTester(drive(page)));
    expect(await page.pageErrors()).toEqual([]);
    // Otherwise the next test would begin with this one's last failure.
    await page.evaluate(() => sessionStorage.clear());
  },
});
