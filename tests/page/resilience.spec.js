import { caseText, drive, expect, frozen, gensokyo, test } from "../support.js";

const generate = (flags) => gensokyo(["generate", ...flags.split(" ")]).stdout;
/** Takes many seconds: every split peels off one of 20,000 breweries. */
const slowInstance = () => generate("--family peel -n 20000 --json");

test("a long solve shows progress, leaves the page usable, and can be cancelled or superseded", async ({
  app,
  page,
}) => {
  const slow = slowInstance();
  expect(slow.length).toBeGreaterThan(2e6);
  await app.paste(slow);
  await expect(app.part("solving")).toContainText(/\d+ of 20000 breweries settled/);
  await expect(app.part("stale")).toBeVisible();
  await app.click("Next step");
  await expect(app.part("narration")).toContainText("a maximum flow stores 12");
  await app.click("Cancel");
  await expect.poll(() => page.workers().length).toBe(0);
  await expect(app.part("stale")).toBeVisible();

  await app.click("Solve again");
  await expect(app.part("solving")).toBeVisible();
  await app.load("edge/equalise");
  await expect.poll(() => page.workers().length).toBe(1);
  await expect(app.part("stale")).toBeHidden();
});

test("a 2 MB matrix is solved, and any step of it can be reached", async ({ app }) => {
  const text = generate("-n 1000");
  await app.paste(text);
  await app.expectAnswer(gensokyo([], { input: text }).stdout);
  await app.goTo(900);
  await expect(app.part("narration")).toContainText("sends");
  await app.click("Rising water");
  await app.click("Last step");
  await expect(app.part("narration")).toContainText("every group has frozen");
});

const deaths = {
  "a trap in the worker": () => {
    Date.now = () => {
      throw new WebAssembly.RuntimeError("unreachable");
    };
  },
  "an error that kills the worker": () => {
    self.postMessage = () => {
      throw new Error("dead");
    };
  },
};

for (const [name, sabotage] of Object.entries(deaths)) {
  test(`after ${name} the page says so, and the next input works`, async ({ page, site }) => {
    const app = drive(page);
    await page.goto(site);
    await app.settled();
    await page.workers()[0].evaluate(sabotage);
    await app.paste(caseText("edge/reroute.in"));
    await expect(app.part("error")).toContainText("stopped unexpectedly");
    await app.load("edge/equalise");
  });
}

test("after a trap while painting the page says so, and the next input works", async ({ app, page }) => {
  await page.evaluate(() => {
    const { beginPath } = CanvasRenderingContext2D.prototype;
    CanvasRenderingContext2D.prototype.beginPath = () => {
      CanvasRenderingContext2D.prototype.beginPath = beginPath;
      throw new WebAssembly.RuntimeError("unreachable");
    };
  });
  await app.click("Next step");
  await expect(app.part("error")).toContainText("stopped unexpectedly");
  await app.load("edge/equalise");
  await app.click("Last step");
  await expect(app.part("narration")).toContainText("2/3");
});

test("without WebAssembly there is a message", async ({ blank: app, page, site }) => {
  await page.addInitScript(() => delete globalThis.WebAssembly);
  await page.goto(site);
  await expect(app.part("error")).toContainText("needs WebAssembly");
});

test("when the wasm or the script fails to load there is a message", async ({ blank: app, page, site }) => {
  await page.route("**/*.wasm", (route) => route.fulfill({ status: 404, body: "gone" }));
  await page.goto(site);
  await expect(app.part("error")).toContainText("could not be loaded");
  await page.route("**/*.js", (route) => route.abort());
  await page.reload();
  await expect(page.getByText("script is blocked or missing")).toBeVisible();
});

test("text, even bad text, and settings survive a reload", async ({ app, page }) => {
  await page.getByRole("combobox", { name: "Speed" }).selectOption("4");
  await app.click("Dark theme");
  await app.paste("2 1\nhalf done");
  await page.reload();
  await expect(app.part("error")).toContainText("Line 2");
  expect(await app.text()).toBe("2 1\nhalf done");
  await expect(page.getByRole("combobox", { name: "Speed" })).toHaveValue("4");
  await expect(page.locator("html")).toHaveAttribute("data-theme", "dark");
});

test("released storage still opens whole", async ({ app, page }) => {
  await page.evaluate((stored) => void Object.assign(localStorage, stored), JSON.parse(frozen("storage-v1.json")));
  await page.reload();
  await app.expectAnswer("1 2/3");
  await expect(page.locator("html")).toHaveAttribute("data-theme", "dark");
  await expect(page.getByRole("combobox", { name: "速度" })).toHaveValue("4");
  await expect(app.button("跟随")).toHaveAttribute("aria-pressed", "true");
  await expect(page.getByLabel("每轮先预测")).toBeChecked();
  await app.choose("示例", "你自己的文本");
  await app.expectAnswer("2 6/1");
});

test("choosing an example can be undone, even after another and a reload", async ({ app, page }) => {
  await app.load("edge/two-levels");
  await app.choose("Examples", "A cap");
  await app.part("notice").getByRole("button", { name: "Undo" }).click();
  await app.expectAnswer("8 1391/20");
  await app.choose("Examples", "A cap");
  await app.click("Add a store");
  await expect(app.part("read-as")).toContainText("3 breweries, 2 stores");
  await app.choose("Examples", "A split");
  await page.reload();
  await app.choose("Examples", /Your own text 3 2 ⏎ 1 0 9/);
  await app.expectAnswer("8 1391/20");
});

const storages = {
  blocked: () =>
    Object.defineProperty(window, "localStorage", {
      get: () => {
        throw new DOMException("blocked", "SecurityError");
      },
    }),
  full: () => {
    Storage.prototype.setItem = () => {
      throw new DOMException("full", "QuotaExceededError");
    };
  },
};

for (const [name, sabotage] of Object.entries(storages)) {
  test(`${name} storage breaks nothing, and is mentioned`, async ({ blank: app, page, site }) => {
    await page.addInitScript(sabotage);
    await page.goto(site);
    await app.click("Dark theme");
    await app.load("edge/equalise");
    await expect(page.getByText("a reload will lose it")).toBeVisible();
  });
}
