// The linters and the test runners, for `npm test` and `npm run quick`.
import { findChromium, findFirefox, installWebKit } from "./browsers.mjs";
import { findCompiler, findPython } from "./compilers.mjs";
import { packageCommand, run, say } from "./run.mjs";
import { quietly } from "./stage.mjs";

const advice = "If the tool is missing: rustup component add rustfmt clippy";
const LINT_FLAGS = ["--", "--deny", "warnings", "--cfg", "fuzzing"];

/** `tsc` reads the types that the page's wasm build writes. */
export async function lintScripts() {
  await quietly(...packageCommand("@biomejs/biome", "biome", "ci", "--error-on-warnings"));
  await quietly(...packageCommand("typescript", "tsc"));
}

export async function lintRust(...scope) {
  await quietly("cargo", ["fmt", "--all", "--check"], { advice });
  // Not all features, since one of the fuzzer's would compile libFuzzer.
  const features = ["--no-default-features", "--features", "gensokyo/cli,gensokyo/npm,gensokyo/page"];
  await quietly("cargo", ["clippy", ...scope, ...features, "--all-targets", ...LINT_FLAGS], { advice });
}

/** The unit tests need every feature. The rest test the crate as its users build it, which is also quicker. */
const RUST_TESTS = [
  ["--lib", "--all-features"],
  ["--test", "rust"],
];

export async function buildRustTests() {
  for (const flags of RUST_TESTS) await quietly("cargo", ["test", "--no-run", ...flags]);
}

export function testRust(...args) {
  say("Running the Rust tests.");
  for (const flags of [...RUST_TESTS, ["--doc"]]) run("cargo", ["test", "--quiet", ...flags, ...args]);
}

export function testUnits(...args) {
  say("Running the page's unit tests.");
  run(...packageCommand("vitest", "vitest", "run", ...args));
}

/** Installs what the specs drive, and returns the way to run them. */
export async function setUpSpecs() {
  const env = { ...process.env, CHROMIUM: await findChromium({ prefersShell: true }), FIREFOX: await findFirefox() };
  Object.assign(env, { CXX: await findCompiler(), PYTHON: await findPython() });
  await installWebKit();
  return (args) => {
    say("Running the specs.");
    run(...packageCommand("@playwright/test", "playwright", "test", ...args), { env });
  };
}
