import { copyFileSync, mkdirSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { deflateSync } from "node:zlib";
import { PNG } from "pngjs";
import { servePage } from "../../scripts/lib/page.mjs";
import { caseText, drive, expect, frozen, gensokyo, root, test } from "../support.js";

test("a link holds the instance, the view and the step", async ({ app, browser }) => {
  await app.load("contest/uniform");
  await app.goTo(345);
  for (const view of ["Pour and split", "Proof"]) {
    await app.click(view);
    const friend = drive(await browser.newPage());
    await friend.page.goto(await app.shareLink());
    await friend.expectAnswer(caseText("contest/uniform.ans"));
    await expect(friend.part("narration")).toHaveText(await app.part("narration").textContent());
    await friend.click("Pour and split");
    await expect(friend.slider).toHaveValue("345");
    await friend.page.close();
  }
});

test("a released link opens, and displaces the saved text only once it is edited", async ({ app, page, site }) => {
  await app.load("edge/equalise");
  await page.goto(`${site}#${frozen("link-v1.txt").trim()}`);
  await expect(app.part("narration")).toContainText("λ = 13/3");
  await page.reload();
  await app.click("Pour and split");
  await expect(app.slider).toHaveValue("7");
  await page.goto(site);
  await app.expectAnswer("1 2/3");

  await page.goto(`${site}#${frozen("link-v1.txt").trim()}`);
  await app.load("edge/reroute");
  await page.reload();
  await app.expectAnswer("4 8/1");
});

test("a damaged, newer or explosive link gets a message and leaves the text alone", async ({ app, page, site }) => {
  await app.load("edge/equalise");
  const bomb = `v1.${deflateSync(Buffer.alloc(40 << 20, "0")).toString("base64url")}`;
  for (const [fragment, message] of [
    [frozen("link-v1.txt").slice(0, 60), "damaged"],
    ["v9.abc", "newer version"],
    [bomb, "unpacks to more"],
  ]) {
    await page.goto(`${site}#${fragment}`);
    await page.reload();
    await expect(app.part("error")).toContainText(message);
    await app.expectAnswer("1 2/3");
  }
});

test("Back and Forward restore what was there, also after an edit or a reload", async ({ app, page, site }) => {
  await app.load("edge/equalise");
  await app.goTo(3);
  await page.goto(`${site}#${frozen("link-v1.txt").trim()}`);
  await app.expectAnswer("12 713/12");
  await page.goBack();
  await app.expectAnswer("1 2/3");
  await expect(app.slider).toHaveValue("3");
  await page.goForward();
  await expect(app.part("narration")).toContainText("λ = 13/3");
  await page.reload();
  await app.expectAnswer("12 713/12");
  await page.goBack();
  await app.expectAnswer("1 2/3");
  await page.goForward();
  await app.expectAnswer("12 713/12");
  await app.load("edge/reroute");
  await page.goBack();
  await app.expectAnswer("1 2/3");
  await page.goForward();
  await app.expectAnswer("4 8/1");
});

test("a plain anchor is no link", async ({ app, page, site }) => {
  await app.load("edge/equalise");
  await app.goTo(3);
  await page.goto(`${site}#answer`);
  await page.goBack();
  await page.goForward();
  await expect(app.slider).toHaveValue("3");
  await page.reload();
  await app.expectAnswer("1 2/3");
  await expect(app.part("notice")).toHaveCount(0);
});

test("a link opens as a chat program leaves it", async ({ blank: app, page, site }) => {
  const linkTo = (a) => `v1.${deflateSync(`steps 0 0\n1 1\n${a} 0 1\n1\n1\n`).toString("base64url")}`;
  for (const [a, stuck] of [").", "。看看", " thanks", "thanks"].entries()) {
    await page.goto(`${site}#${linkTo(a + 1)}${stuck}`);
    await app.expectAnswer(`1 ${a + 1}/1`);
  }
  const a = Array.from({ length: 20_000 }, (_, index) => index).find((it) => /[-_]$/.test(linkTo(it)));
  await page.goto(`${site}#${linkTo(a).slice(0, -1)}`);
  await app.expectAnswer(`1 ${a}/1`);
});

test("Share writes to the clipboard within the click, as Safari demands", async ({ app, page }) => {
  await app.click("Share");
  const duringClick = await page.getByRole("button", { name: "Copy a link" }).evaluate((button) => {
    let written;
    navigator.clipboard.writeText = async (text) => {
      written = text;
    };
    button.click();
    return written;
  });
  await expect(app.part("notice")).toContainText("Copied");
  await expect(page.getByLabel("Text to copy")).toHaveValue(duringClick);
});

test("an instance too long for a link is offered as a file", async ({ app }) => {
  const text = gensokyo(["generate", "-n", "2000", "--json"]).stdout;
  await app.paste(text);
  await app.choose("Share", "Copy a link");
  expect(String(await app.download(() => app.click("Save the file"))) === text).toBe(true);
});

test("exports match the picture and the command", async ({ app }) => {
  const command = (...args) => gensokyo(args, { input: caseText("edge/sketch.in") }).stdout;
  await app.click("Last step");
  const png = PNG.sync.read(await app.exported("PNG"));
  expect(png.width).toBe(Math.round(2 * (await app.canvas.boundingBox()).width));
  expect(png.data.includes(Buffer.from([0x9e, 0x35, 0x61, 0xff]))).toBe(true);
  const svg = String(await app.exported("SVG"));
  const parsed = await app.page.evaluate(
    (text) => new DOMParser().parseFromString(text, "image/svg+xml").documentElement.textContent,
    svg,
  );
  expect(parsed).toContain("λ = 13/3");
  expect(parsed).not.toContain("error");
  expect(JSON.parse(await app.exported("Plan as JSON"))).toEqual(JSON.parse(command("solve", "--json")));
  expect(String(await app.exported("Plan as CSV"))).toBe(`\uFEFF${command("solve", "--csv")}`);
  expect(String(await app.exported("contest text"))).toBe(caseText("edge/sketch.in"));
  expect(String(await app.exported("Instance as JSON"))).toBe(command("convert", "--to", "json"));
});

test("the page loads nothing from outside its folder", async ({ blank: app, page, site }) => {
  const requests = [];
  page.on("request", (request) => requests.push(request.url()));
  await page.goto(site);
  await app.load("edge/equalise");
  expect(requests.filter((url) => !url.startsWith(site))).toEqual([]);
  expect(page.workers()[0].url()).toMatch(/assets\/worker.*\.js$/);
});

test("the single file works alone, from disk and offline, with its worker", async ({
  blank: app,
  page,
  context,
}, info) => {
  mkdirSync(info.outputDir, { recursive: true });
  copyFileSync(join(root, "dist/gensokyo.html"), info.outputPath("gensokyo.html"));
  await context.setOffline(true);
  await page.goto(pathToFileURL(info.outputPath("gensokyo.html")).href);
  await app.load("contest/sample");
  expect(page.workers()).toHaveLength(1);
  await app.shareLink();
  await expect(app.part("notice")).toContainText("works only here");
  expect(String(await app.download(() => app.click("Save the file")))).toBe(caseText("contest/sample.in"));
  await page.reload();
  await app.expectAnswer(caseText("contest/sample.ans"));
});

test("the server behind npm start serves the page on loopback", async ({ blank: app, page }) => {
  const { url, close } = await servePage(0);
  expect(new URL(url).hostname).toBe("127.0.0.1");
  await page.goto(url);
  await app.expectAnswer("12 713/12");
  await close();
});

test("a key moment has the sender's sentence and picture in a link, a reload, a quiz and a frame", async ({
  app,
  page,
  site,
  context,
}) => {
  await page.emulateMedia({ reducedMotion: "reduce" });
  await app.load("contest/uniform");
  for (let press = 0; press < 3; press++) await app.click("Next step");
  await expect(app.part("narration")).toContainText("Each brewery sends what it can");
  const [sentence, picture] = [await app.part("narration").textContent(), await app.exported("SVG")];
  const fragment = `#${frozen("link-v1-leap.txt").trim()}`;
  expect(await app.shareLink()).toBe(site + fragment);
  await page.reload();
  await expect(app.part("narration")).toHaveText(sentence);

  const visitor = drive(await context.newPage());
  await visitor.page.emulateMedia({ reducedMotion: "reduce" });
  for (const mode of ["?embed", "?predict", ""]) {
    await visitor.page.goto(site + mode + fragment);
    await expect(visitor.part("narration")).toHaveText(sentence);
  }
  expect(String(await visitor.exported("SVG"))).toBe(String(picture));
});
