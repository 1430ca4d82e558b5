// Installs what is missing. Nothing here may import an npm package, since none may be there yet.
import { existsSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { requireNode, requireRust } from "./requirements.mjs";
import { ask, cached, findOnPath, npm, root, say, stop } from "./run.mjs";
import { attempt, quietly, stage } from "./stage.mjs";

export const WASM_TARGET = "wasm32-unknown-unknown";
const DOWNLOAD_MILLISECONDS = 90_000;

/** Installs the npm packages. It stops, before minutes are spent, if this Node or this Rust is bound to fail. */
export async function setUp() {
  requireNode();
  requireRust();
  const installed = statSync(join(root, "node_modules/.package-lock.json"), { throwIfNoEntry: false });
  if (installed && installed.mtimeMs >= statSync(join(root, "package-lock.json")).mtimeMs) return;
  await stage("Installing npm packages", () => quietly(...npm("ci", "--include=dev", "--no-audit")));
}

/** Tries a download once on this machine: where it hangs, it would hang on every build. */
export async function downloadOnce(name, command, args) {
  const failed = cached(`${name}-failed`);
  if (existsSync(failed)) return false;
  const { isDone, output } = await stage(`Downloading ${name} (for ${DOWNLOAD_MILLISECONDS / 1000} s at most)`, () =>
    attempt(command, args, { timeout: DOWNLOAD_MILLISECONDS, killSignal: "SIGKILL" }),
  );
  if (isDone) return true;
  writeFileSync(failed, output);
  say(`That did not work, so another way is tried. The reason is in ${failed}; delete it to download again.`);
  return false;
}

const aptInstall = (packages) => ["install", "--yes", "--no-remove", ...packages];
const isRoot = () => process.getuid?.() === 0;

let hasPackageLists = false;

/** `run` is `quietly` or `attempt`, which differ in whether a failure stops the set-up. */
function runApt(packages, run, advice) {
  const options = { env: { ...process.env, DEBIAN_FRONTEND: "noninteractive" }, advice };
  return stage(`Installing ${packages.join(", ")} with apt-get`, async () => {
    if (!hasPackageLists) await run("apt-get", ["update"], options);
    hasPackageLists = true;
    await run("apt-get", aptInstall(packages), options);
  });
}

export async function installDebianPackages(packages, otherwise) {
  if (!findOnPath("apt-get")) stop(otherwise);
  if (!isRoot()) stop(`${otherwise}\nOr, on Debian: sudo apt-get ${aptInstall(packages).join(" ")}`);
  await runApt(packages, quietly, otherwise);
}

/** For packages that the set-up can do without. */
export async function tryDebianPackages(packages) {
  if (findOnPath("apt-get") && isRoot()) await runApt(packages, attempt);
}

/** Where rustup cannot download the target, Debian's compiler builds the standard library from source. */
async function debianCompiler() {
  const hasSource = () => {
    const sysroot = ask("/usr/bin/rustc", ["--print", "sysroot"]);
    return sysroot && existsSync("/usr/bin/cargo") && existsSync(join(sysroot, "lib/rustlib/src/rust/library"));
  };
  if (!hasSource()) {
    await installDebianPackages(["rustc-web", "cargo-web", "rust-web-src"], `Run: rustup target add ${WASM_TARGET}`);
  }
  const linker = join(ask("rustc", ["--print", "target-libdir"]), "../bin/rust-lld");
  const variables = {
    RUSTC: "/usr/bin/rustc",
    RUSTC_BOOTSTRAP: "1",
    CARGO_UNSTABLE_BUILD_STD: "std,panic_abort",
    CARGO_TARGET_DIR: join(root, "target/debian"),
    CARGO_TARGET_WASM32_UNKNOWN_UNKNOWN_LINKER: linker,
  };
  return { cargo: "/usr/bin/cargo", variables };
}

/** The cargo that can build for wasm, and the variables that it needs. */
export async function installWasmCompiler() {
  const hasTarget =
    existsSync(ask("rustc", ["--print", "target-libdir", "--target", WASM_TARGET]) ?? "") ||
    (await downloadOnce(WASM_TARGET, "rustup", ["target", "add", WASM_TARGET]));
  return hasTarget ? { cargo: "cargo", variables: {} } : debianCompiler();
}
