import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, root, serve, test } from "../support.js";

const dist = (name) => readFileSync(join(root, "dist", name));
const assets = () => readdirSync(join(root, "dist/assets")).map((name) => `assets/${name}`);
const built = (ending) =>
  assets()
    .filter((name) => name.endsWith(ending))
    .map(dist)
    .join("\n");

test("the built styles and scripts hold nothing that the oldest browsers cannot read", () => {
  const tooNew = {
    ".css": {
      "range media queries": /@media[^{]*[<>][^{]*/,
      nesting: /&.{20}/,
      "the lh unit": /.{30}\dr?lh\b/,
      "color-mix": /color-mix\(.{20}/,
      ":has": /:has\(.{20}/,
      "container queries": /@container.{20}/,
      subgrid: /.{30}subgrid/,
    },
    ".js": {
      "wasm reference types": /.{20}externref/,
      lookbehind: /.{20}\/[^/\n]{0,40}\(\?<[=!].{20}/,
      "static blocks": /\bstatic\s*\{.{20}/,
    },
  };
  for (const [ending, features] of Object.entries(tooNew)) {
    const source = built(ending);
    expect(source.length).toBeGreaterThan(1000);
    for (const [feature, pattern] of Object.entries(features))
      expect.soft(source.match(pattern)?.[0], feature).toBeUndefined();
  }
});

test("it works without what came after Safari 15.4", async ({ blank: app, page, site }) => {
  await page.addInitScript(() => {
    for (const [owner, names] of [
      [window, "CompressionStream DecompressionStream requestIdleCallback Iterator"],
      [Array.prototype, "toSorted toReversed toSpliced with"],
      [Object, "groupBy"],
      [Map, "groupBy"],
      [Promise, "withResolvers"],
      [Set.prototype, "union intersection difference"],
      [Element.prototype, "checkVisibility requestFullscreen"],
      [CanvasRenderingContext2D.prototype, "roundRect reset"],
    ]) {
      for (const name of names.split(" ")) delete owner[name];
    }
  });
  await page.goto(site);
  await app.load("edge/two-levels");
  await app.goTo(4);
  const link = await app.shareLink();
  await app.choose("Examples", "A cap");
  await page.goto(link);
  await app.expectAnswer("8 1391/20");
  await expect(app.slider).toHaveValue("4");
  await app.choose("Share", "Present");
  await page.keyboard.press("PageDown");
  await expect(app.slider).toHaveValue("5");
});

test("a person on an older browser is told which will do", async ({ blank: app, page, site }) => {
  await page.addInitScript(() => {
    delete window.HTMLDialogElement;
    delete Array.prototype.at;
  });
  await page.goto(site);
  await expect(app.part("error")).toContainText("needs Safari 15.4");
  // One so old that it cannot run the script at all.
  await page.route("**/*.js", (route) => route.abort());
  await page.reload();
  await expect(page.getByText("older than Safari 15.4")).toBeVisible();
});

test("the hosted build runs under the Content-Security-Policy in the manual", async ({ blank: app, page }) => {
  const policy = readFileSync(join(root, "docs/sharing.md"), "utf8").match(/^Content-Security-Policy: (.*)/m)[1];
  const { url, close } = await serve(join(root, "dist"), { "content-security-policy": policy });
  const violations = [];
  await page.exposeFunction("report", (violation) => violations.push(violation));
  await page.addInitScript(() =>
    addEventListener("securitypolicyviolation", (it) => window.report(`${it.violatedDirective} ${it.blockedURI}`)),
  );
  await page.goto(url);
  await app.load("edge/two-levels");
  await app.click("Next step");
  await app.add("store");
  await expect(app.part("read-as")).toContainText("3 stores");
  await app.click("Share");
  const files = await page
    .locator(".menu-list")
    .getByRole("button", { name: / as |HTML/ })
    .allTextContents();
  await page.keyboard.press("Escape");
  expect(files.length).toBeGreaterThan(5);
  for (const file of files) expect((await app.exported(file)).length).toBeGreaterThan(10);
  expect(violations).toEqual([]);
  // The policy was in force.
  await page.evaluate(() => document.head.append(Object.assign(document.createElement("script"), { text: "1" })));
  await expect.poll(() => violations).toEqual(["script-src-elem inline"]);
  close();
});

test("forced colours show the chosen view and the current line", async ({ app, page }) => {
  await page.emulateMedia({ forcedColors: "active" });
  await app.goTo(9);
  const ground = (part) => part.first().evaluate((it) => getComputedStyle(it).backgroundColor);
  const marked = await ground(page.locator(".tabs [aria-pressed=true]"));
  expect(await ground(page.locator(".lines [aria-current]"))).toBe(marked);
  for (const plain of [".tabs [aria-pressed=false]", ".lines li:not([aria-current])", "body"]) {
    expect(await ground(page.locator(plain))).not.toBe(marked);
  }
});

// What is left of common screens, less the browser's own bars.
for (const [width, height] of [
  [683, 325],
  [720, 390],
  [960, 480],
  [960, 600],
  [1280, 660],
]) {
  test(`at 200% zoom, in ${width} × ${height}, the step buttons are in the window`, async ({ app, page }) => {
    await page.setViewportSize({ width, height });
    await expect(app.button("Next step")).toBeInViewport({ ratio: 1 });
    await app.canvas.evaluate((canvas) => canvas.scrollIntoView());
    await expect(app.button("Next step")).toBeInViewport({ ratio: 1 });
    const [picture, sentence] = [await app.canvas.boundingBox(), await app.part("narration").boundingBox()];
    const gaps = { under: sentence.y - picture.y - picture.height, beside: sentence.x - picture.x - picture.width };
    expect(height < 480 ? gaps.beside : gaps.under).toBeGreaterThanOrEqual(0);
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(width);
  });
}

test("the dark theme prints dark on white, and comes back", async ({ app, page }) => {
  await app.set("Dark theme");
  await app.pixels();
  await page.evaluate(() => {
    const canvas = document.querySelector("canvas");
    // The last thing before the pages are laid out.
    matchMedia("print").addEventListener("change", ({ matches }) => {
      if (!matches) return;
      const ground = canvas.getContext("2d").getImageData(1, 1, 1, 1).data[0];
      window.printed = { text: getComputedStyle(document.body).color, isPictureLight: ground > 200 };
    });
  });
  await page.pdf();
  expect(await page.evaluate(() => window.printed)).toEqual({ text: "rgb(37, 34, 43)", isPictureLight: true });
  await expect(page.locator("html")).toHaveAttribute("data-theme", "dark");
});

test("leaving during a save asks first, in the way that Chrome 109 needs too", async ({ app, page }) => {
  await app.load("edge/two-levels");
  await app.click("Examples");
  const asked = await page.getByRole("button", { name: /^A cap/ }).evaluate((example) => {
    // Opening an example begins to save the user's own text aside.
    example.click();
    const leaving = new Event("beforeunload", { cancelable: true });
    Object.defineProperty(leaving, "returnValue", { value: "", writable: true });
    dispatchEvent(leaving);
    return [leaving.defaultPrevented, leaving.returnValue];
  });
  expect(asked).toEqual([true, true]);
});

test("wasm of the right type is compiled under its own address, which the browser's code cache needs", async ({
  blank: app,
  page,
  site,
}) => {
  await page.route("**/*.wasm", async (route) =>
    route.fulfill({ response: await route.fetch(), contentType: "application/wasm" }),
  );
  await page.addInitScript(() => {
    const { compileStreaming } = WebAssembly;
    WebAssembly.compileStreaming = (response) => {
      window.compiledFrom = response.url;
      return compileStreaming(response);
    };
  });
  await page.goto(site);
  await app.settled();
  expect(await page.evaluate(() => window.compiledFrom)).toMatch(/\.wasm$/);
});
