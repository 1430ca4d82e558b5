import {
  buildRustTests,
  lintFuzzTargets,
  lintRust,
  lintScripts,
  setUpSpecs,
  testRust,
  testUnits,
} from "./lib/checks.mjs";
import { buildPackage } from "./lib/package.mjs";
import { buildPage } from "./lib/page.mjs";
import { installWasmCompiler, setUp } from "./lib/setup.mjs";
import { stage } from "./lib/stage.mjs";

async function forWasm() {
  await buildPage();
  await lintScripts();
  await buildPackage();
}

async function forThisMachine() {
  await lintRust("--workspace");
  await lintFuzzTargets();
  await buildRustTests();
}

await setUp();
await installWasmCompiler();
const runSpecs = await setUpSpecs();
// Side by side, because much of a wasm build runs on one core.
await stage("Building and linting", () => Promise.all([forWasm(), forThisMachine()]));
testRust();
testUnits();
runSpecs(process.argv.slice(2));
