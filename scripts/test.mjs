import { findChromium, findFirefox } from "./lib/browsers.mjs";
import { buildPackage } from "./lib/package.mjs";
import { buildPage } from "./lib/page.mjs";
import { run, runPackage, say } from "./lib/run.mjs";

await buildPage();
await buildPackage();
const env = { ...process.env, CHROMIUM: await findChromium(), FIREFOX: findFirefox() };

say("Linting.");
const advice = "If the tool is missing: rustup component add rustfmt clippy";
const fuzz = ["--manifest-path", "fuzz/Cargo.toml"];
run("cargo", ["fmt", "--all", "--check"], { advice });
run("cargo", ["fmt", ...fuzz, "--check"]);
run("cargo", ["clippy", "--workspace", "--all-features", "--all-targets", "--", "--deny", "warnings"], { advice });
run("cargo", ["clippy", ...fuzz, "--no-default-features", "--", "--deny", "warnings"], {
  env: { ...env, RUSTFLAGS: "--cfg fuzzing" },
});
runPackage("@biomejs/biome", "biome", ["ci", "--error-on-warnings"]);
runPackage("typescript", "tsc", []);

say("Running the Rust tests.");
run("cargo", ["test", "--all-features"]);

say("Running the tests of the page, the command and the packages.");
runPackage("@playwright/test", "playwright", ["test", ...process.argv.slice(2)], { env });
