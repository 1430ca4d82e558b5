// The built page in headless Chromium. Main-thread work is that thread's CPU time in the browser's own trace,
// so it includes style, layout and, where there is no graphics card, rasterising the canvas.
import { chromium } from "@playwright/test";
import { findChromium } from "../scripts/lib/browsers.mjs";
import { servePage } from "../scripts/lib/page.mjs";
import { generate } from "./native.mjs";
import { figure, percentile, table, target } from "./report.mjs";

const FAMILIES = ["uniform", "primes", "staircase"];
const PICTURES = ["vessels", "network"];
const SEEKS = 60;

/** From the paste event until the frame with the new answer and picture is done. */
async function timePaste(page, text) {
  await page.getByRole("textbox", { name: "Instance" }).press("ControlOrMeta+a");
  return page.evaluate(async (pasted) => {
    const cost = () => document.querySelector("[data-testid=cost]").textContent;
    const [before, clipboardData] = [cost(), new DataTransfer()];
    clipboardData.setData("text/plain", pasted);
    const started = performance.now();
    document.activeElement.dispatchEvent(
      new ClipboardEvent("paste", { clipboardData, bubbles: true, cancelable: true }),
    );
    while (cost() === before) await new Promise(requestAnimationFrame);
    await new Promise(setTimeout);
    return performance.now() - started;
  }, text);
}

/** Milliseconds of main-thread work from each event named `boundary` to the next: all of it, and script alone. */
async function traceWork(browser, page, boundary, act) {
  await browser.startTracing(page, { categories: ["devtools.timeline", "disabled-by-default-devtools.timeline"] });
  await act();
  const events = JSON.parse(await browser.stopTracing()).traceEvents;
  const named = events.filter(({ name }) => name === boundary).sort((one, other) => one.ts - other.ts);
  // One frame may run several callbacks, all in one task.
  const tasks = events.filter(({ name, tid }) => name === "RunTask" && tid === named[0].tid);
  const taskOf = ({ ts }) => tasks.find((task) => task.ts <= ts && ts <= task.ts + task.dur);
  const marks = named.filter((mark, at) => at === 0 || !taskOf(mark) || taskOf(mark) !== taskOf(named[at - 1]));
  const onMainThread = events.filter(({ pid, tid, dur }) => dur && pid === marks[0].pid && tid === marks[0].tid);
  onMainThread.sort((one, other) => one.ts - other.ts || other.dur - one.dur);
  const workIn = (names) => {
    const work = marks.map(() => 0);
    let end = 0;
    for (const { name, ts, dur, tdur } of onMainThread) {
      // An event inside another has been counted already.
      if (!names.includes(name) || ts < end) continue;
      end = ts + dur;
      work[marks.findLastIndex((mark) => mark.ts < end)] += (tdur ?? dur) / 1000;
    }
    return work.slice(0, -1).filter(Boolean);
  };
  return { all: workIn(["RunTask"]), script: workIn(["FunctionCall", "RunMicrotasks"]) };
}

async function timeFrames(browser, page, isEveryPath) {
  await page.getByLabel("Every path").setChecked(isEveryPath);
  await page.emulateMedia({ reducedMotion: "no-preference" });
  await page.getByRole("combobox", { name: "Speed" }).selectOption("4");
  await page.getByRole("button", { name: "First step" }).click();
  await page.getByRole("button", { name: "Play" }).click();
  return traceWork(browser, page, "FireAnimationFrame", () => page.waitForTimeout(16_000));
}

async function timeSeeks(browser, page) {
  await page.emulateMedia({ reducedMotion: "reduce" });
  const seek = async (slider, count) => {
    for (let turn = 1; turn <= count + 1; turn++) {
      console.timeStamp("seek");
      // Steps of the golden ratio land all over the run, forward and back.
      slider.value = Math.floor(((turn * 0.618034) % 1) * slider.max);
      slider.dispatchEvent(new Event("input", { bubbles: true }));
      await new Promise((done) => setTimeout(done, 150));
    }
  };
  return traceWork(browser, page, "TimeStamp", () => page.getByRole("slider", { name: "Step" }).evaluate(seek, SEEKS));
}

function timeTangents(page) {
  return page.getByRole("button", { name: "Tangents" }).evaluate(async (tab) => {
    const started = performance.now();
    tab.click();
    while (tab.ariaPressed !== "true") await new Promise(requestAnimationFrame);
    await new Promise(setTimeout);
    return performance.now() - started;
  });
}

export async function benchPage() {
  const [{ url, close }, browser] = [
    await servePage(0),
    await chromium.launch({ executablePath: await findChromium() }),
  ];
  const row = table("The page, in ms", [
    "instance",
    "picture",
    "paste, median",
    "frame, 95th percentile",
    "script alone",
    "seek, median",
    "seek, slowest",
    "script alone",
    "opening Tangents",
  ]);
  const verdicts = [];
  for (const [size, limits] of [
    [100, { paste: 100, frame: 8, seek: 16, tangents: 1000 }],
    [1000, { frame: 16, seek: 100 }],
  ]) {
    const worst = { paste: 0, frame: 0, seek: 0, tangents: 0 };
    for (const [family, picture] of FAMILIES.flatMap((it) => PICTURES.map((picture) => [it, picture]))) {
      const page = await browser.newPage({ viewport: { width: 1440, height: 900 }, locale: "en-US" });
      await page.goto(url);
      await page.getByTestId("cost").waitFor();
      if (picture === "network") await page.getByRole("button", { name: "Network" }).click();
      const pastes = [];
      for (const seed of "54321") pastes.push(await timePaste(page, generate(family, size, "--seed", seed)));
      const plays = [await timeFrames(browser, page, false), await timeFrames(browser, page, true)];
      const [frames] = plays.sort((one, other) => percentile(other.all, 0.95) - percentile(one.all, 0.95));
      const seeks = await timeSeeks(browser, page);
      const found = {
        paste: percentile(pastes, 0.5),
        frame: percentile(frames.all, 0.95),
        seek: Math.max(...seeks.all),
        tangents: limits.tangents ? await timeTangents(page) : 0,
      };
      row([
        `${family} ${size}`,
        picture,
        ...[
          found.paste,
          found.frame,
          percentile(frames.script, 0.95),
          percentile(seeks.all, 0.5),
          found.seek,
          Math.max(...seeks.script),
        ].map(figure),
        found.tangents ? figure(found.tangents) : "",
      ]);
      for (const key of Object.keys(worst)) worst[key] = Math.max(worst[key], found[key]);
      await page.close();
    }
    verdicts.push(
      ...Object.entries(limits).map(([key, most]) => [
        `${key} at ${size}: ${figure(worst[key])} ms, against ${most} ms`,
        worst[key] < most,
      ]),
    );
  }
  await Promise.all([browser.close(), close()]);

  console.log();
  for (const verdict of verdicts) target(...verdict);
}
