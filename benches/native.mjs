// Our native solver against Clarabel, and against itself at ten times the size.
import { mkdirSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { ask, executableSuffix, root, run, stop } from "../scripts/lib/run.mjs";
import { expectAgreement, figure, geometricMean, table, target, times } from "./report.mjs";

const FAMILIES = [
  "uniform",
  "scarce",
  "glut",
  "staircase",
  "primes",
  "linear",
  "ties",
  "levels",
  "chain",
  "peel",
  "complete",
];
const targetFolder = resolve(root, process.env.CARGO_TARGET_DIR ?? "target");
export const program = (name) => join(targetFolder, "release", name + executableSuffix);

/** Beyond contest size, a complete graph has more paths than are accepted. */
export const familiesAt = (size) => FAMILIES.filter((family) => family !== "complete" || size === 100);

export function buildNative() {
  run("cargo", ["build", "--release", "--package", "gensokyo", "--package", "gensokyo-bench"]);
}

export function generate(family, size, ...flags) {
  return ask(program("gensokyo"), ["generate", "--family", family, "-n", String(size), ...flags]);
}

export function measure(family, size, ...flags) {
  const file = join(targetFolder, "bench", `${family}-${size}.json`);
  mkdirSync(join(file, ".."), { recursive: true });
  writeFileSync(file, generate(family, size, "--json"));
  return {
    file,
    ...JSON.parse(ask(program("gensokyo-bench"), [file, ...flags]) ?? stop(`The benchmark failed on ${file}.`)),
  };
}

const TIMINGS = { ours: "solving alone", checked: "solving and checking", fromText: "text to checked answer" };

/** `targets` has, for each timing, the geometric mean of the ratios and perhaps the least. */
function againstClarabel(size, targets) {
  const row = table(`Native, ${size} × ${size}`, ["family", "checked, ms", "Clarabel, ms", ...Object.values(TIMINGS)]);
  const results = familiesAt(size).map((family) => {
    const found = measure(family, size);
    const { checked, cost, peer } = found;
    if (peer.status === "Solved") expectAgreement(`${family} ${size}`, cost, peer.cost);
    const remark = peer.status === "Solved" ? "" : ` (${peer.status})`;
    row([
      family,
      figure(checked),
      figure(peer.time) + remark,
      ...Object.keys(TIMINGS).map((key) => times(peer.time / found[key])),
    ]);
    return found;
  });
  console.log();
  for (const [key, name] of Object.entries(TIMINGS)) {
    const ratios = results.map((found) => found.peer.time / found[key]);
    const [[mean, least], found] = [targets[key] ?? [], `${name}: geometric mean ${times(geometricMean(ratios))}`];
    if (mean) target(`${found}, against ${mean}×`, geometricMean(ratios) >= mean);
    else console.log(found);
    if (least) target(`${name}: lowest ${times(Math.min(...ratios))}, against ${least}×`, Math.min(...ratios) >= least);
  }
}

function atTenTimesTheSize() {
  const row = table("Native, 10,000 × 10,000", ["family", "ours, ms", "against 1,000 × 1,000", "peak MB"]);
  const results = familiesAt(10_000).map((family) => {
    const [small, { ours, megabytes }] = [1000, 10_000].map((size) => measure(family, size, "--alone"));
    row([family, figure(ours), times(ours / small.ours), megabytes ? figure(megabytes) : "unknown"]);
    return { growth: ours / small.ours, megabytes };
  });
  const [growth, megabytes] = ["growth", "megabytes"].map((key) => Math.max(...results.map((result) => result[key])));
  console.log();
  target(`highest ${times(growth)}, against 20×`, growth <= 20);
  if (megabytes) target(`highest ${figure(megabytes)} MB, against 256 MB`, megabytes < 256);
}

export function benchNative() {
  againstClarabel(100, { ours: [10, 4], checked: [12], fromText: [10] });
  againstClarabel(1000, { ours: [30, 8] });
  atTenTimesTheSize();
}
