// Our wasm in Node, against our native build and against HiGHS. Each goes from text to an answer, and the page's build
// also packs the run for the picture.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import * as library from "../js/wasm/gensokyo.js";
import * as page from "../pkg/gensokyo.js";
import { ask, root } from "../scripts/lib/run.mjs";
import { familiesAt, measure } from "./native.mjs";
import { expectAgreement, figure, table, target, times } from "./report.mjs";

const HIGHS_SECONDS = 10;

function fastest(work) {
  let [time, result] = [Infinity, null];
  for (const started = performance.now(); performance.now() - started < 1000; ) {
    const run = performance.now();
    result = work();
    time = Math.min(time, performance.now() - run);
  }
  return { time, result };
}

function timeOurs(text) {
  const { time, result } = fastest(() => library.answer(text));
  const [parts, scale] = result.split("\n")[1].split("/").map(BigInt);
  return {
    time,
    cost: Number((parts * 10n ** 6n) / scale) / 1e6,
    pageTime: fastest(() => page.prepare(text, () => {})).time,
  };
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
  library.initSync({ module: readFileSync(join(root, "js/wasm/gensokyo_bg.wasm")) });
  page.initSync({ module: readFileSync(join(root, "pkg/gensokyo_bg.wasm")) });
  const row = table("WebAssembly", [
    "instance",
    "package, ms",
    "against native",
    "page against native",
    "HiGHS, ms",
    "ratio",
  ]);
  const slowdowns = [100, 1000].flatMap((size) =>
    familiesAt(size).map((family) => {
      const [name, native] = [`${family} ${size}`, measure(family, size, "--alone")];
      const ours = timeOurs(readFileSync(native.file, "utf8"));
      expectAgreement(name, native.cost, ours.cost);
      const found = { package: ours.time / native.fromText, page: ours.pageTime / native.fromText };
      row([name, figure(ours.time), times(found.package), times(found.page), ...againstHighs(name, native, ours)]);
      return found;
    }),
  );
  console.log();
  for (const build of ["package", "page"]) {
    const highest = Math.max(...slowdowns.map((found) => found[build]));
    target(`${build}: highest against native ${times(highest)}, against 1.8×`, highest <= 1.8);
  }
}
