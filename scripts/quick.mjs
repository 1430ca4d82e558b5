// The contributor's loop, on an incremental wasm build. docs/architecture.md has its usage.
import { lintRust, lintScripts, setUpSpecs, testRust, testUnits } from "./lib/checks.mjs";
import { buildPage } from "./lib/page.mjs";
import { stop } from "./lib/run.mjs";
import { quietly, stage } from "./lib/stage.mjs";
import { buildWasm } from "./lib/wasm.mjs";

const PARTS = {
  build: () => buildPage("quick"),
  async lint() {
    await buildWasm("page", "quick");
    await stage("Linting", () => Promise.all([lintRust(), lintScripts()]));
  },
  rust: (args) => testRust(...args),
  async unit(args) {
    await buildWasm("page", "quick");
    testUnits(...args);
  },
  async page(args) {
    await PARTS.build();
    await stage("Building the command", () => quietly("cargo", ["build"]));
    (await setUpSpecs())(args);
  },
};

const [part, ...args] = process.argv.slice(2);
if (!part) {
  await PARTS.lint();
  PARTS.rust([]);
  testUnits();
} else if (Object.hasOwn(PARTS, part)) await PARTS[part](args);
else stop(`There is no part called ${part}. The parts are: ${Object.keys(PARTS).join(", ")}.`);
