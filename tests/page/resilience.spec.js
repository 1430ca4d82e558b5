import { caseText, drive, expect, gensokyo, test } from "../support.js";

const generate = (flags) => gensokyo(["generate", ...flags.split(" ")]).stdout;

/** Takes many seconds. The first of 20,000 pairs settles at once, and then each round routes all that are left. */
function slowInstance() {
  const each = (make) => Array.from({ length: 20_000 }, (_, index) => make(index + 1));
  const breweries = each((id) => ({ a: 0, b: id, c: id === 1 ? 1e9 : 20_001 }));
  return JSON.stringify({ breweries, stores: each(() => ({ d: 20_000 })), paths: each((id) => [id, id]) });
}

test("a long solve shows progress, leaves the page usable, and can be cancelled or superseded", async ({
  app,
  page,
}) => {
  await app.paste(slowInstance());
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
  await expect(app.part("narration")).toContainText("every group has settled");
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

test("the other language and the exporters are fetched on demand, and can be tried again", async ({
  blank: app,
  page,
  site,
}) => {
  const [parts, asked] = [/\/(zh|exporters)-[^/]*\.js/, []];
  let isOffline = true;
  await page.route(parts, (route) => {
    asked.push(route.request().url().match(parts)[1]);
    return isOffline ? route.abort() : route.continue();
  });
  await page.goto(site);
  await app.settled();
  expect(asked).toEqual([]);

  await app.choose("Share", "SVG");
  await expect(app.part("error")).toContainText("could not be loaded");
  isOffline = false;
  expect(String(await app.download(() => app.click("Try again")))).toContain("<svg");

  isOffline = true;
  await app.click("中文");
  await expect(app.part("error")).toContainText("中文未能加载");
  await app.click("Try again");
  await expect.poll(() => asked.filter((name) => name === "zh").length).toBe(2);
  await expect(page.locator("html")).toHaveAttribute("lang", "en");
  isOffline = false;
  await app.click("中文");
  await expect(app.button("示例")).toBeVisible();
  await expect(app.part("error")).toHaveCount(0);
});
