import { existsSync, readFileSync } from "node:fs";
import { createServer } from "node:http";
import { extname, join } from "node:path";
import { test as base, expect } from "@playwright/test";
import axe from "axe-core";
import { caseText, root } from "./files.js";

export * from "./files.js";
export { expect };

/** An awkward static host: everything is under a sub-path, and .wasm has the wrong type. */
export async function serve(folder, headers = {}) {
  const types = { ".html": "text/html", ".js": "text/javascript", ".css": "text/css" };
  const server = createServer((request, response) => {
    const path = new URL(request.url, "http://localhost").pathname.match(/^\/some\/where\/(.*)/)?.[1];
    const file = path !== undefined && join(folder, path || "index.html");
    if (file && existsSync(file))
      response
        .writeHead(200, { "content-type": types[extname(file)] ?? "text/plain", ...headers })
        .end(readFileSync(file));
    else response.writeHead(404).end();
  });
  await new Promise((listening) => server.listen(0, "127.0.0.1", listening));
  const close = () => server.close().closeAllConnections();
  return { url: `http://127.0.0.1:${server.address().port}/some/where/`, close };
}

/** What axe finds wrong with a page or a frame as it stands, by all its rules or by those named. */
export async function accessibilityFaults(page, rules) {
  if (!(await page.evaluate(() => "axe" in window))) await page.evaluate(axe.source);
  const options = { resultTypes: ["violations"], ...(rules && { runOnly: rules }) };
  const violations = await page.evaluate(async (settings) => (await window.axe.run(settings)).violations, options);
  return violations.map(({ id, nodes }) => `${id}: ${nodes.map(({ html }) => html).join(" ")}`);
}

/** Runs in the page. It is Share → SVG, with the file caught before it is saved, which is what takes the time. */
async function exportedSvg() {
  const file = new Promise((caught) => {
    const { click } = HTMLAnchorElement.prototype;
    const { createObjectURL } = URL;
    URL.createObjectURL = (blob) => {
      caught(blob);
      URL.createObjectURL = createObjectURL;
      return "";
    };
    HTMLAnchorElement.prototype.click = () => {
      HTMLAnchorElement.prototype.click = click;
    };
  });
  const press = (name) =>
    [...document.querySelectorAll("header button")].find((button) => name.test(button.textContent)).click();
  press(/^(Share|分享)$/);
  // The menu is rendered in a microtask.
  await null;
  press(/SVG/);
  return (await file).text();
}

/** The page, in the terms a user has. */
export function drive(page) {
  const app = {
    page,
    editor: page.getByRole("textbox", { name: /^(Instance|输入数据)$/ }),
    slider: page.getByRole("slider", { name: "Step" }),
    canvas: page.locator("canvas"),
    part: (id) => page.getByTestId(id),
    button: (name) => page.getByRole("button", { name, exact: true }),
    click: (name) => app.button(name).click(),
    settled: () => expect(app.part("read-as")).toBeVisible(),

    async paste(text) {
      await app.editor.press("ControlOrMeta+a");
      await app.editor.evaluate((element, pasted) => {
        const clipboardData = new DataTransfer();
        clipboardData.setData("text/plain", pasted);
        element.dispatchEvent(new ClipboardEvent("paste", { clipboardData, bubbles: true, cancelable: true }));
      }, text);
    },
    async load(name) {
      await app.paste(caseText(`${name}.in`));
      await app.expectAnswer(caseText(`${name}.ans`));
    },
    async expectAnswer(answer) {
      const [volume, cost] = answer.trim().split(/\s+/);
      await expect(app.part("volume")).toHaveText(volume);
      await expect(app.part("cost")).toHaveText(cost);
      await app.settled();
    },
    goTo: (step) => app.slider.fill(String(step)),
    /** All the text of a short instance. */
    text: async () => (await page.locator(".cm-line").allTextContents()).join("\n"),
    pixels: () =>
      app.canvas.evaluate(async (canvas) => {
        await new Promise(requestAnimationFrame);
        return canvas.toDataURL();
      }),
    async choose(menu, item) {
      await app.click(menu);
      await page.locator(".menu-list").getByRole("button", { name: item }).click();
    },
    /** An item of the ⋯ menu. */
    set: (item) => app.choose("Settings and help", item),
    /** The buttons show while the pointer is on the stage. */
    async add(kind) {
      await page.locator(".tools").hover();
      await app.click(`Add a ${kind}`);
    },
    async shareLink(item = "Copy a link") {
      await app.choose("Share", item);
      return app.part("notice").getByRole("textbox").inputValue();
    },
    async download(act) {
      const [download] = await Promise.all([page.waitForEvent("download"), act()]);
      return readFileSync(await download.path());
    },
    exported: (item) => app.download(() => app.choose("Share", item)),
    /** The picture's labels, each with its place on the page. */
    async labels() {
      const [svg, box] = [await page.evaluate(exportedSvg), await app.canvas.boundingBox()];
      const found = [...svg.matchAll(/<text x="(.*?)" y="(.*?)".*?>(.*?)</g)];
      const scale = box.width / Number(svg.match(/viewBox="0 0 (\S+)/)[1]);
      return found.map(([, x, y, text]) => ({ text, x: box.x + x * scale, y: box.y + (y - 4) * scale }));
    },
    async pointAt(name) {
      const { x, y } = (await app.labels()).find(({ text }) => text === name);
      return [x, y];
    },
  };
  return app;
}

export const test = base.extend({
  site: [
    // biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's needs from this pattern
    async ({}, use) => {
      const { url, close } = await serve(join(root, "dist"));
      await use(url);
      close();
    },
    { scope: "worker" },
  ],
  /** Not yet opened. Any uncaught error fails the test. */
  blank: async ({ page }, use) => {
    const errors = [];
    page.on("pageerror", (error) => errors.push(error));
    await use(drive(page));
    expect(errors).toEqual([]);
  },
  /** A first visit, taken back from the finished example to its start. */
  app: async ({ blank, site }, use) => {
    await blank.page.goto(site);
    await blank.settled();
    await blank.page.keyboard.press("Home");
    await use(blank);
  },
});
