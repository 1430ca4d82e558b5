import { buildRustTests, lintRust, lintScripts, setUpSpecs, testRust, testUnits } from "./lib/checks.mjs";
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
  await buildRustTests();
}

await setUp();
await installWasmCompiler();
// Side by side, because installing mostly waits, and much of a wasm build runs on one core.
const [runSpecs] = await stage("Building, linting, and installing any browser or compiler that is missing", () =>
  Promise.all([setUpSpecs(), forWasm(), forThisMachine()]),
);
testRust();
testUnits();
runSpecs(process.argv.slice(2));
