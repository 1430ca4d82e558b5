// The command and the page at the largest size that is accepted, against themselves at a tenth of it.
import { chromium } from "@playwright/test";
import { findChromium } from "../scripts/lib/browsers.mjs";
import { servePage } from "../scripts/lib/page.mjs";
import { ask, stop } from "../scripts/lib/run.mjs";
import { INSTANCES } from "./limits/instances.mjs";
import { ACTIONS, traceTasks } from "./limits/page.mjs";
import { program } from "./native.mjs";
import { figure, table, target, times } from "./report.mjs";

const SIZES = [2000, 20_000];
const COMMANDS = ["solve", "curve", "curve --method tangents"];
const RUNS = 3;
const MAX_GROWTH = 20;
const MAX_TASK_MILLISECONDS = 200;

const withGrowth = ([tenth, full]) => `${figure(full)} (${times(full / tenth)})`;

function timeCommand(command, input) {
  const runs = Array.from({ length: RUNS }, () => {
    const started = performance.now();
    const output = ask(program("gensokyo"), command.split(" "), { input }) ?? stop(`gensokyo ${command} failed.`);
    return { output, time: performance.now() - started };
  });
  return runs.reduce((fastest, run) => (run.time < fastest.time ? run : fastest));
}

function benchCommand() {
  const row = table("The command at full size, in ms, and against a tenth", ["instance", ...COMMANDS]);
  const growths = Object.entries(INSTANCES).flatMap(([name, make]) => {
    const runs = COMMANDS.map((command) => SIZES.map((size) => timeCommand(command, make(size))));
    const [, split, tangents] = runs;
    if (split.some(({ output }, at) => output !== tangents[at].output)) stop(`The two curves differ on ${name}.`);
    const timings = runs.map((bySize) => bySize.map(({ time }) => time));
    row([name, ...timings.map(withGrowth)]);
    return timings.map(([tenth, full]) => full / tenth);
  });
  const highest = Math.max(...growths);
  console.log();
  target(`highest growth ${times(highest)}, against ${MAX_GROWTH}×`, highest <= MAX_GROWTH);
}

/** The tasks of each action, by its name. */
async function visit(browser, url, text) {
  const page = await browser.newPage({ viewport: { width: 1440, height: 900 }, locale: "en-US" });
  page.setDefaultTimeout(120_000);
  await page.goto(url);
  await page.getByTestId("cost").waitFor();
  const tasks = {};
  for (const [name, act] of Object.entries(ACTIONS)) tasks[name] = await traceTasks(page, () => act(page, text));
  await page.close();
  return tasks;
}

async function benchPage() {
  const { url, close } = await servePage(0);
  const browser = await chromium.launch({ executablePath: await findChromium() });
  const visits = [];
  for (const make of Object.values(INSTANCES)) {
    visits.push([]);
    for (const size of SIZES) visits.at(-1).push(await visit(browser, url, make(size)));
  }
  await Promise.all([browser.close(), close()]);

  const cells = (action, key) => visits.map((bySize) => withGrowth(bySize.map((tasks) => tasks[action][key])));
  const title = "The page's longest task at full size, in ms, and against a tenth";
  const row = table(title, ["action", ...Object.keys(INSTANCES)]);
  for (const action of Object.keys(ACTIONS)) row([action, ...cells(action, "longest")]);
  row(["worked solution, all tasks", ...cells("worked solution", "total")]);
  console.log();
  for (const action of Object.keys(ACTIONS)) {
    const longest = Math.max(...visits.flat().map((tasks) => tasks[action].longest));
    target(`${action}: ${figure(longest)} ms, against ${MAX_TASK_MILLISECONDS} ms`, longest <= MAX_TASK_MILLISECONDS);
  }
}

export async function benchLimits() {
  benchCommand();
  await benchPage();
}
