// The linters and the test runners, for `npm test` and `npm run quick`.
import { findChromium, findFirefox, installWebKit } from "./browsers.mjs";
import { findCompiler, findPython } from "./compilers.mjs";
import { packageCommand, run, say } from "./run.mjs";
import { quietly } from "./stage.mjs";

const advice = "If the tool is missing: rustup component add rustfmt clippy";
const DENY_WARNINGS = ["--", "--deny", "warnings"];

/** `tsc` reads the types that the page's wasm build writes. */
export async function lintScripts() {
  await quietly(...packageCommand("@biomejs/biome", "biome", "ci", "--error-on-warnings"));
  await quietly(...packageCommand("typescript", "tsc"));
}

export async function lintRust(...scope) {
  await quietly("cargo", ["fmt", "--all", "--check"], { advice });
  await quietly("cargo", ["clippy", ...scope, "--all-features", "--all-targets", ...DENY_WARNINGS], { advice });
}

export async function lintFuzzTargets() {
  const [fuzz, env] = [["--manifest-path", "fuzz/Cargo.toml"], { ...process.env, RUSTFLAGS: "--cfg fuzzing" }];
  await quietly("cargo", ["fmt", ...fuzz, "--check"], { advice });
  await quietly("cargo", ["clippy", ...fuzz, "--no-default-features", ...DENY_WARNINGS], { env });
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
