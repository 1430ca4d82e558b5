// Seeking in the page's wasm alone, with no browser, up to the limits. PEER_PKG may name another build's pkg/.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { root } from "../scripts/lib/run.mjs";
import { generate } from "./native.mjs";
import { figure, percentile, table } from "./report.mjs";

const INSTANCES = [
  ["uniform", 100],
  ["primes", 100],
  ["staircase", 100],
  ["uniform", 1000],
  ["peel", 1000],
  ["staircase", 20_000],
  ["complete", 700],
  ["uniform", 20_000],
];
const SEEKS = 40;
const STEPS = 20;

let copies = 0;

/** Each copy has a memory of its own, which only ever grows. */
async function freshCopy(folder) {
  const bindings = await import(`${pathToFileURL(join(folder, "gensokyo.js"))}?${copies++}`);
  return { ...bindings, memory: bindings.initSync({ module: readFileSync(join(folder, "gensokyo_bg.wasm")) }).memory };
}

async function open(folder, text) {
  const { record } = (await freshCopy(folder)).prepare(text, () => {});
  const { Viewer, memory } = await freshCopy(folder);
  return { viewer: new Viewer(record, false), memory, fastest: [] };
}

/** Jumps all over the run, as the slider does, and then takes single steps forward. */
function tour({ viewer, fastest }) {
  const { lastStep } = viewer.course("steps");
  const seeks = Array.from({ length: SEEKS }, (_, turn) => Math.floor(((turn * 0.618034) % 1) * lastStep));
  const steps = Array.from({ length: STEPS }, (_, turn) => seeks.at(-1) + turn + 1);
  for (const [turn, step] of [...seeks, ...steps].entries()) {
    const started = performance.now();
    viewer.approach("steps", step, Infinity);
    viewer.showStep("steps", step, false);
    fastest[turn] = Math.min(fastest[turn] ?? Infinity, performance.now() - started);
  }
}

function figuresOf({ fastest, memory }) {
  const [seeks, steps] = [fastest.slice(0, SEEKS), fastest.slice(SEEKS)];
  return [percentile(seeks, 0.5), Math.max(...seeks), percentile(steps, 0.5), memory.buffer.byteLength / 2 ** 20];
}

export async function benchSeeking() {
  const folders = [join(root, "pkg"), process.env.PEER_PKG].filter(Boolean);
  const title = folders.length > 1 ? "Seeking, with the ratio to the peer" : "Seeking";
  const row = table(title, ["instance", "median ms", "slowest ms", "one step ms", "memory MB"]);
  for (const [family, size] of INSTANCES) {
    const text = generate(family, size, "--json");
    const builds = await Promise.all(folders.map((folder) => open(folder, text)));
    for (let turn = 0; turn < (size > 1000 ? 3 : 30); turn++) builds.forEach(tour);
    const [own, peer] = builds.map(figuresOf);
    const cell = (value, column) => figure(value) + (peer ? ` (${(value / peer[column]).toFixed(2)}×)` : "");
    row([`${family} ${size}`, ...own.map(cell)]);
  }
}
