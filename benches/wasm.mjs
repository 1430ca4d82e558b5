// The page's wasm in Node, against our native build and against HiGHS. Each goes from text to an answer.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { initSync, prepare, Viewer } from "../pkg/gensokyo.js";
import { ask, root } from "../scripts/lib/run.mjs";
import { familiesAt, measure } from "./native.mjs";
import { expectAgreement, figure, table, target, times } from "./report.mjs";

const HIGHS_SECONDS = 10;

function timeOurs(text) {
  let [time, report] = [Infinity, null];
  for (const started = performance.now(); performance.now() - started < 1500; ) {
    const run = performance.now();
    report = prepare(text, () => {});
    time = Math.min(time, performance.now() - run);
  }
  const [parts, scale] = new Viewer(report.record, false).outline().cost.split("/").map(BigInt);
  return { time, cost: Number((parts * 10n ** 6n) / scale) / 1e6 };
}

function againstHighs(name, native, ours) {
  const args = ["benches/highs.mjs", native.file, String(native.volume), String(HIGHS_SECONDS)];
  const started = performance.now();
  const peer = JSON.parse(ask(process.execPath, args, { timeout: (HIGHS_SECONDS + 5) * 1000 }));
  if (peer?.status !== "Optimal")
    return [peer?.status ?? `no answer after ${figure((performance.now() - started) / 1000)} s`, ""];
  expectAgreement(name, ours.cost, peer.cost);
  return [figure(peer.time), times(peer.time / ours.time)];
}

export function benchWasm() {
  initSync({ module: readFileSync(join(root, "pkg/gensokyo_bg.wasm")) });
  const row = table("WebAssembly", ["instance", "ours, ms", "against native", "HiGHS, ms", "ratio"]);
  const slowdowns = [100, 1000].flatMap((size) =>
    familiesAt(size).map((family) => {
      const [name, native] = [`${family} ${size}`, measure(family, size, "--alone")];
      const ours = timeOurs(readFileSync(native.file, "utf8"));
      expectAgreement(name, native.cost, ours.cost);
      row([name, figure(ours.time), times(ours.time / native.fromText), ...againstHighs(name, native, ours)]);
      return ours.time / native.fromText;
    }),
  );
  console.log();
  target(`highest against native ${times(Math.max(...slowdowns))}, against 1.8×`, Math.max(...slowdowns) <= 1.8);
}
