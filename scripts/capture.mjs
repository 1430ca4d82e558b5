// Records docs/capture.gif from the built page, on a stopped clock so that every run gives the same frames.
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { findChromium } from "./lib/browsers.mjs";
import { buildPage, servePage } from "./lib/page.mjs";
import { root, say } from "./lib/run.mjs";

const [WIDTH, HEIGHT] = [1200, 720];
const FRAME_MILLISECONDS = 80;
const UNCHANGED = 127;

await buildPage();
const { chromium } = await import("@playwright/test");
const { PNG } = await import("pngjs");
const { GIFEncoder, applyPalette, quantize } = (await import("gifenc")).default;

const [{ url, close }, browser] = [await servePage(0), await chromium.launch({ executablePath: await findChromium() })];
const page = await browser.newPage({ viewport: { width: WIDTH, height: HEIGHT }, locale: "en-US" });
await page.clock.install();
await page.goto(url);
await page.getByTestId("cost").waitFor();
await page.clock.pauseAt(Date.now() + 60_000);

const frames = [];
async function record(count, hold) {
  for (let frame = 1; frame <= count; frame++) {
    await page.clock.runFor(FRAME_MILLISECONDS);
    frames.push({
      pixels: PNG.sync.read(await page.screenshot()).data,
      delay: frame < count ? FRAME_MILLISECONDS : hold,
    });
  }
}
const last = Number(await page.getByRole("slider").getAttribute("max"));
for (let step = 1; step <= last; step++) {
  await page.keyboard.press("ArrowRight");
  await record(9, /straight to/.test(await page.getByTestId("narration").textContent()) ? 150 : 1600);
}
await Promise.all([browser.close(), close()]);

// A viewer that shows only the first frame should get a telling one, so the loop starts at the last backward hop.
frames.unshift(...frames.splice((last - 2) * 9 - 1));
const palette = quantize(
  new Uint8Array(Buffer.concat(frames.filter((_, index) => index % 18 === 0).map((it) => it.pixels))),
  UNCHANGED,
);
const gif = GIFEncoder();
let previous = [];
for (const { pixels, delay } of frames) {
  const indices = applyPalette(new Uint8Array(pixels), palette);
  const changes = indices.map((index, at) => (index === previous[at] ? UNCHANGED : index));
  gif.writeFrame(changes, WIDTH, HEIGHT, {
    palette: previous.length ? undefined : palette,
    delay,
    transparent: true,
    transparentIndex: UNCHANGED,
    dispose: 1,
  });
  previous = indices;
}
gif.finish();
writeFileSync(join(root, "docs/capture.gif"), gif.bytes());
say("Wrote docs/capture.gif.");
