// The wait for the first picture and the first step, on a first visit over a slow line. PEER_DIST names another build to compare with.
import { existsSync, readFileSync } from "node:fs";
import { createServer } from "node:http";
import { extname, join } from "node:path";
import { gzipSync } from "node:zlib";
import { chromium } from "@playwright/test";
import { findChromium } from "../scripts/lib/browsers.mjs";
import { root } from "../scripts/lib/run.mjs";
import { figure, percentile, table } from "./report.mjs";

const BYTES_PER_SECOND = 10e6 / 8;
const LATENCIES = [0, 40];
const VISITS = 21;
const TYPES = { ".html": "text/html", ".js": "text/javascript", ".css": "text/css", ".wasm": "application/wasm" };

async function serveGzipped(folder) {
  const packed = new Map();
  const server = createServer((request, response) => {
    const file = join(folder, new URL(request.url, "http://localhost").pathname.slice(1) || "index.html");
    if (!existsSync(file)) return response.writeHead(404).end();
    if (!packed.has(file)) packed.set(file, gzipSync(readFileSync(file)));
    const type = TYPES[extname(file)] ?? "application/octet-stream";
    const headers = { "content-type": type, "content-encoding": "gzip", "cache-control": "max-age=600" };
    response.writeHead(200, headers).end(packed.get(file));
  });
  await new Promise((listening) => server.listen(0, "127.0.0.1", listening));
  return { url: `http://127.0.0.1:${server.address().port}/`, close: () => server.close().closeAllConnections() };
}

/** Runs in the page. The first picture is the served one or the live one, and every live one has labels. */
function watchForPictures() {
  const { fillText } = CanvasRenderingContext2D.prototype;
  const painted = () =>
    new Promise((seen) => {
      CanvasRenderingContext2D.prototype.fillText = function (...args) {
        setTimeout(() => seen(performance.now()));
        fillText.apply(this, args);
      };
    });
  const served = async () => {
    while (!document.querySelector("[data-served=shown] .picture svg"))
      await new Promise((later) => setTimeout(later, 5));
    await new Promise(requestAnimationFrame);
    await new Promise(setTimeout);
    return performance.now();
  };
  const live = painted();
  const stepped = live.then(() => {
    document.querySelector("[aria-label='Previous step']").click();
    return painted();
  });
  window.times = Promise.all([Promise.race([served(), live]), stepped]);
}

/** Chromium's slowed line now and then stalls before the HTML has arrived. Such a visit is made again. */
async function timeVisit(browser, url, latency, retries = 3) {
  const page = await browser.newPage({
    viewport: { width: 1440, height: 900 },
    locale: "en-US",
    reducedMotion: "reduce",
  });
  const session = await page.context().newCDPSession(page);
  const line = { downloadThroughput: BYTES_PER_SECOND, uploadThroughput: BYTES_PER_SECOND };
  await session.send("Network.enable");
  await session.send("Network.emulateNetworkConditions", { offline: false, latency, ...line });
  await page.addInitScript(watchForPictures);
  try {
    await page.goto(url, { waitUntil: "domcontentloaded", timeout: 10_000 });
  } catch (error) {
    await page.close();
    if (retries === 0) throw error;
    return timeVisit(browser, url, latency, retries - 1);
  }
  const times = await page.evaluate(() => window.times);
  await page.close();
  return times;
}

export async function benchLoad() {
  const sites = await Promise.all([join(root, "dist"), process.env.PEER_DIST].filter(Boolean).map(serveGzipped));
  const browser = await chromium.launch({ executablePath: await findChromium() });
  const row = table("A first visit at 10 Mbit/s, median in ms", ["until", "latency", "this build", "peer", "ratio"]);
  for (const latency of LATENCIES) {
    const waits = sites.map(() => []);
    for (let visit = 0; visit < VISITS; visit++) {
      for (const [at, { url }] of sites.entries()) waits[at].push(await timeVisit(browser, url, latency));
    }
    for (const [index, until] of ["the first picture", "the first step"].entries()) {
      const [own, peer] = waits.map((all) =>
        percentile(
          all.map((times) => times[index]),
          0.5,
        ),
      );
      row([until, String(latency), figure(own), ...(peer ? [figure(peer), (own / peer).toFixed(2)] : ["", ""])]);
    }
  }
  await browser.close();
  for (const { close } of sites) close();
}
