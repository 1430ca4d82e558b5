// Times HiGHS on one instance, given its volume. A process of its own, so that it can be stopped.
// Usage: node benches/highs.mjs FILE VOLUME SECONDS
import { readFileSync } from "node:fs";
import loadHighs from "highs";

const [file, volume, seconds] = process.argv.slice(2);
const { breweries, stores, paths } = JSON.parse(readFileSync(file, "utf8"));

const [sent, held] = [breweries.map((_, i) => `x${i}`), stores.map(() => "")];
for (const [k, [i, j]] of paths.entries()) {
  sent[i - 1] += ` - f${k}`;
  held[j - 1] += ` + f${k}`;
}
const squares = breweries.flatMap(({ a }, i) => (a ? [`${2 * a} x${i}^2`] : []));
const problem = [
  "Minimize",
  `cost: ${breweries.map(({ b }, i) => `${b} x${i}`).join(" + ")}${squares.length ? ` + [ ${squares.join(" + ")} ] / 2` : ""}`,
  "Subject To",
  `${breweries.map((_, i) => `x${i}`).join(" + ")} = ${volume}`,
  ...sent.map((row) => `${row} = 0`),
  ...held.flatMap((row, j) => (row ? [`${row} <= ${stores[j].d}`] : [])),
  "Bounds",
  ...breweries.map(({ c }, i) => `0 <= x${i} <= ${c}`),
  "End",
].join("\n");

const highs = await loadHighs();
let [time, result] = [Infinity, null];
for (const started = performance.now(); performance.now() - started < 1500; ) {
  const run = performance.now();
  result = highs.solve(problem, { time_limit: Number(seconds) });
  time = Math.min(time, performance.now() - run);
}
console.log(JSON.stringify({ time, status: result.Status, cost: result.ObjectiveValue }));
