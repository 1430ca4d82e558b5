// Files and copies that are made a slice at a time, with progress and Cancel.
import { expect, gensokyo, test } from "../support.js";

const generators = (count) =>
  `c2,c1,Pmax\n${Array.from({ length: count }, (_, index) => `1,${10 * index + 3},4`).join("\n")}\ndemand = ${2 * count}`;

async function open(app, count) {
  await app.paste(generators(count));
  await expect(app.part("volume")).toHaveText(String(2 * count));
}

/** Makes a job want a pause after every slice. Each lasts until `resume` is called, so nothing depends on speed. */
async function holdJobs(page) {
  await page.evaluate(() => {
    const [{ setTimeout: later }, held] = [window, []];
    let now = performance.now();
    performance.now = () => (now += 100);
    window.setTimeout = (run, delay, ...rest) => (delay === undefined ? held.push(run) : later(run, delay, ...rest));
    window.resume = async (turns) => {
      for (let turn = 0; turn < turns; turn++) {
        for (const run of held.splice(0)) run();
        await new Promise((done) => later(done));
      }
    };
  });
  return (turns) => page.evaluate((count) => window.resume(count), turns);
}

function downloadsOf(page) {
  const names = [];
  page.on("download", (download) => names.push(download.suggestedFilename()));
  return names;
}

test("a long worked solution has every row once, in order", async ({ app, context }) => {
  await open(app, 130);
  const sheet = await context.newPage();
  await sheet.setContent(String(await app.exported("Worked solution")));
  const names = Array.from({ length: 130 }, (_, index) => `G${index + 1}`);
  await expect(sheet.locator("tbody th")).toHaveText([...names, ...names, "Total"]);
  await expect(sheet.locator("tbody tr").nth(129).locator("td")).toHaveText(["P² + 1293P", "4"]);
  await expect(app.part("notice")).toBeHidden();
});

test("a worked solution shows its progress, and Cancel ends it", async ({ app, page }) => {
  await open(app, 1000);
  const [resume, downloads] = [await holdJobs(page), downloadsOf(page)];
  await app.choose("Share", "Worked solution");
  const bar = app.part("notice").getByRole("progressbar", { name: "Preparing the file…" });
  const share = () => resume(1).then(() => bar.evaluate(({ value }) => value));
  await expect.poll(share, { intervals: [0] }).toBeGreaterThan(0.3);
  await app.part("notice").getByRole("button", { name: "Cancel" }).click();
  await resume(100);
  await expect(app.part("notice")).toBeHidden();
  expect(downloads).toEqual([]);
});

test("a new instance ends the worked solution of the old one", async ({ app, page }) => {
  await open(app, 1000);
  const [resume, downloads] = [await holdJobs(page), downloadsOf(page)];
  await app.choose("Share", "Worked solution");
  await expect(app.part("notice").getByRole("progressbar")).toBeVisible();
  await resume(10);
  await open(app, 3);
  await resume(100);
  await expect(app.part("volume")).toHaveText("6");
  expect(downloads).toEqual([]);
});

test("Cancel ends the worker that writes a plan", async ({ app, page }) => {
  await page.evaluate(() => {
    Worker.prototype.postMessage = () => Object.assign(window, { workerIs: "busy" });
    Worker.prototype.terminate = () => Object.assign(window, { workerIs: "ended" });
  });
  const workerIs = () => page.evaluate(() => window.workerIs);
  await app.choose("Share", "Plan as JSON");
  await expect.poll(workerIs).toBe("busy");
  await app.part("notice").getByRole("button", { name: "Cancel" }).click();
  await expect(app.part("notice")).toBeHidden();
  expect(await workerIs()).toBe("ended");
});

test("many corners are copied as the command prints them", async ({ app, page, context }) => {
  await context.grantPermissions(["clipboard-read", "clipboard-write"]);
  await open(app, 700);
  await app.click("Rising water");
  await app.part("corners").getByRole("button", { name: "Copy" }).click();
  await expect(app.part("notice")).toContainText("Copied the corners");
  const { stdout } = gensokyo(["curve"], { input: generators(700) });
  expect(await page.evaluate(() => navigator.clipboard.readText())).toBe(stdout);
  expect(stdout.split("\n").length).toBeGreaterThan(201);
});
