import { accessibilityFaults, drive, expect, frozen, test } from "../support.js";

test.describe("presenting", () => {
  test.use({ viewport: { width: 1920, height: 1080 } });

  test("the picture and the sentence fill the screen, and a clicker drives them", async ({ app, page }) => {
    await app.choose("Share", "Present");
    await expect(app.editor).toBeHidden();
    const picture = await app.canvas.boundingBox();
    expect(picture.width).toBeGreaterThan(1860);
    expect(picture.height).toBeGreaterThan(750);
    const size = await app.part("narration").evaluate((it) => Number.parseFloat(getComputedStyle(it).fontSize));
    expect(size).toBeGreaterThanOrEqual(40);
    const keys = { PageDown: 1, ArrowRight: 2, ArrowDown: 3, PageUp: 2, ArrowUp: 1, ArrowLeft: 0 };
    for (const [key, step] of Object.entries(keys)) {
      await page.keyboard.press(key);
      await expect(app.slider).toHaveValue(String(step));
    }
    for (let step = 0; step < 23; step++) {
      await page.keyboard.press("PageDown");
      expect(await app.part("narration").evaluate((it) => it.scrollHeight - it.clientHeight)).toBeLessThanOrEqual(2);
    }
    await page.keyboard.press("Escape");
    await expect(app.editor).toBeVisible();
    await expect(app.slider).toHaveValue("23");
  });

  test("it shows the current line, and nothing that edits", async ({ app, page }) => {
    await app.goTo(9);
    await app.canvas.press("ArrowDown");
    await app.choose("Share", "Present");
    await expect(app.part("current-line")).toHaveText("else: cut off what is choked");
    await page.mouse.click(...(await app.pointAt("B2")));
    await page.keyboard.down("Shift");
    await page.mouse.click(...(await app.pointAt("S3")));
    await page.keyboard.up("Shift");
    await expect(app.part("inspector").or(app.button("Add a store")).or(app.button("Table"))).toHaveCount(0);
    await page.keyboard.press("Escape");
    await app.add("store");
    await expect(app.part("read-as")).toHaveText("7 breweries, 5 stores, 11 paths");
  });

  test("after a click on a tab or a switch Space plays, and in Proof no key leaves", async ({ app, page }) => {
    await page.keyboard.press("p");
    for (const name of ["Tangents", "Network"]) {
      await app.click(name);
      await page.keyboard.press(" ");
      await expect(app.button("Pause")).toBeVisible();
      await page.keyboard.press(" ");
      await expect(app.button(name)).toHaveAttribute("aria-pressed", "true");
    }
    await app.click("Proof");
    for (const key of ["PageDown", "PageUp", "ArrowRight", "Shift+ArrowRight", "Home", "End", " "]) {
      await page.keyboard.press(key);
      expect(await app.button("Proof").getAttribute("aria-pressed"), key).toBe("true");
    }
  });

  test("a question is as large as a sentence, and takes no room from the picture", async ({ app, page }) => {
    const sizeOf = (part) => part.evaluate((it) => getComputedStyle(it).fontSize);
    await app.goTo(2);
    await page.keyboard.press("p");
    await expect(app.editor).toBeHidden();
    const [alone, size] = [await app.canvas.boundingBox(), await sizeOf(app.part("narration"))];
    await page.keyboard.press("Escape");
    await app.set("Predict each round");
    await page.keyboard.press("p");
    await expect(app.button("These are choked")).toBeInViewport({ ratio: 0.999 });
    expect(await app.canvas.boundingBox()).toEqual(alone);
    expect(await sizeOf(app.part("predict").locator("legend"))).toBe(size);
  });

  test("P starts it, and a button or leaving the whole screen ends it", async ({ app, page }) => {
    for (const leave of [() => app.click("Leave (Esc)"), () => page.evaluate(() => document.exitFullscreen())]) {
      await page.keyboard.press("p");
      await expect(app.editor).toBeHidden();
      await page.waitForFunction(() => document.fullscreenElement);
      await leave();
      await expect(app.editor).toBeVisible();
      await page.waitForFunction(() => !document.fullscreenElement);
    }
  });
});

test.describe("embedding", () => {
  /** A long page of 360 px with two instances in it, by the snippets that Share offers. */
  async function host(app, site) {
    const snippets = [];
    for (const name of ["edge/sketch", "edge/two-levels"]) {
      await app.load(name);
      await app.goTo(4);
      snippets.push(await app.shareLink("Embed"));
      await expect(app.part("notice")).toContainText("HTML");
    }
    const body = `<!doctype html><body style="margin:0"><p style="height:100px"></p>${snippets.join("")}<p style="height:2000px">`;
    await app.page.route(`${site}course`, (route) => route.fulfill({ contentType: "text/html", body }));
    await app.page.setViewportSize({ width: 360, height: 800 });
    await app.page.goto(`${site}course`);
    const frames = app.page.frames().slice(1).map(drive);
    expect(frames).toHaveLength(2);
    for (const frame of frames) await expect(frame.slider).toHaveValue("4");
    return frames;
  }

  test("several work on one narrow page, each by itself", async ({ app, page, site }) => {
    const [first, second] = await host(app, site);
    expect(await page.evaluate(() => scrollY)).toBe(0);
    await first.click("Next step");
    await page.keyboard.press("ArrowRight");
    await expect(first.slider).toHaveValue("6");
    await expect(second.slider).toHaveValue("4");
    await expect(first.editor.or(first.button("Share")).or(first.part("cost"))).toHaveCount(0);
    const link = first.page.getByRole("link", { name: "Open the full page" });
    for (const part of [first.canvas, first.part("narration"), first.button("Last step"), first.slider, link]) {
      await expect(part).toBeInViewport({ ratio: 0.99 });
    }
    expect((await first.canvas.boundingBox()).height).toBeGreaterThan(280);

    const [opened] = await Promise.all([page.context().waitForEvent("page"), link.click()]);
    await drive(opened).expectAnswer("12 713/12");
    await expect(drive(opened).slider).toHaveValue("6");
  });

  test("the wheel over the picture scrolls the host", async ({ app, page, site }) => {
    const [first] = await host(app, site);
    await first.canvas.hover();
    await page.mouse.wheel(0, 200);
    await expect.poll(() => page.evaluate(() => scrollY)).toBe(200);
  });

  test("it never touches storage", async ({ blank: app, page, site }) => {
    await page.addInitScript(() => {
      window.touched = [];
      for (const name of ["localStorage", "sessionStorage", "indexedDB"]) {
        Object.defineProperty(window, name, { get: () => void window.touched.push(name) });
      }
    });
    await page.goto(`${site}?embed#${frozen("link-v1.txt").trim()}`);
    await expect(app.part("narration")).toContainText("λ = 13/3");
    await page.getByRole("combobox", { name: "Speed" }).selectOption("4");
    await page.goto(`${site}?embed#${frozen("link-v1-mid-run.txt").trim()}`);
    await expect(app.slider).toHaveValue("399");
    await page.evaluate(() => dispatchEvent(new Event("pagehide")));
    expect(await page.evaluate(() => window.touched)).toEqual([]);
    expect(await accessibilityFaults(page)).toEqual([]);
  });

  test("a damaged link shows its fault, and no other instance", async ({ blank: app, page, site }) => {
    await page.goto(`${site}?embed#${frozen("link-v1.txt").slice(0, 60)}`);
    await expect(app.part("error")).toContainText("damaged");
    await expect(app.canvas).toHaveCount(0);
  });
});
