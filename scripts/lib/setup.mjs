// Installs what is missing. Nothing here may import an npm package, since none may be there yet.
import { existsSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { requireNode, requireRust } from "./requirements.mjs";
import { ask, cached, executableSuffix, findOnPath, npm, root, run, say, stop, succeeds } from "./run.mjs";

const WASM_TARGET = "wasm32-unknown-unknown";
const DOWNLOAD_MILLISECONDS = 90_000;

/** `rust` is the highest rust-version among the crates that the tool is built from. Look it up again when a version changes. */
function cargoTools() {
  const [, bindgenVersion] = readFileSync(join(root, "Cargo.lock"), "utf8").match(/"wasm-bindgen"\s+version = "(.+)"/);
  return [
    { name: "wasm-pack", crate: "wasm-pack", version: "0.15.1", rust: "1.91", flags: ["--locked"] },
    // Not locked: its lock file names versions that cargo cannot always get.
    { name: "wasm-bindgen", crate: "wasm-bindgen-cli", version: bindgenVersion, rust: "1.88", flags: [] },
  ];
}

const homeOf = ({ name, version }) => cached(`${name}-${version}`);
const isBuilt = (tool) => existsSync(join(homeOf(tool), "bin", tool.name + executableSuffix));
const isOnPath = ({ name, version }) => ask(name, ["--version"]) === `${name} ${version}`;

/** Stops, before minutes are spent, if this Node or this Rust is bound to fail. */
export function checkRequirements() {
  requireNode();
  requireRust(cargoTools().filter((tool) => !isBuilt(tool) && !isOnPath(tool)));
}

export function installNpmPackages() {
  const installed = statSync(join(root, "node_modules/.package-lock.json"), { throwIfNoEntry: false });
  if (installed && installed.mtimeMs >= statSync(join(root, "package-lock.json")).mtimeMs) return;
  say("Installing npm packages (under a minute).");
  npm(["ci", "--include=dev"]);
}

/** Tries a download once on this machine: where it hangs, it would hang on every build. */
export function downloadOnce(name, command, args) {
  const failed = cached(`${name}-failed`);
  if (existsSync(failed)) return false;
  say(`Downloading ${name} (giving up after ${DOWNLOAD_MILLISECONDS / 1000} s).`);
  if (succeeds(command, args, { timeout: DOWNLOAD_MILLISECONDS, killSignal: "SIGKILL" })) return true;
  writeFileSync(failed, "");
  say(`That did not work. To try it again, delete ${failed}`);
  return false;
}

export function installDebianPackages(packages, otherwise) {
  const install = ["install", "--yes", "--no-remove", ...packages];
  if (!findOnPath("apt-get")) stop(otherwise);
  if (process.getuid?.() !== 0) stop(`${otherwise}\nOr, on Debian: sudo apt-get ${install.join(" ")}`);
  say(`Installing ${packages.join(", ")} with apt-get (a minute or two).`);
  const options = { env: { ...process.env, DEBIAN_FRONTEND: "noninteractive" }, advice: otherwise };
  run("apt-get", ["update"], options);
  run("apt-get", install, options);
}

/** The folder that holds a cargo tool, or nothing if the one on PATH will do. */
function installCargoTool(tool) {
  if (isOnPath(tool)) return [];
  const [{ name, crate, version, flags }, home] = [tool, homeOf(tool)];
  if (!isBuilt(tool)) {
    say(`Building ${name} ${version} into ${home} (a few minutes, once).`);
    run("cargo", ["install", crate, "--version", version, "--bin", name, "--debug", "--root", home, ...flags]);
  }
  return [join(home, "bin")];
}

/** Where rustup cannot download the target, Debian's compiler builds the standard library from source. */
function debianCompiler() {
  const hasSource = () => {
    const sysroot = ask("/usr/bin/rustc", ["--print", "sysroot"]);
    return sysroot && existsSync("/usr/bin/cargo") && existsSync(join(sysroot, "lib/rustlib/src/rust/library"));
  };
  if (!hasSource()) {
    installDebianPackages(["rustc-web", "cargo-web", "rust-web-src"], `Run: rustup target add ${WASM_TARGET}`);
  }
  const linker = join(ask("rustc", ["--print", "target-libdir"]), "../bin/rust-lld");
  const variables = {
    RUSTC: "/usr/bin/rustc",
    RUSTC_BOOTSTRAP: "1",
    CARGO_UNSTABLE_BUILD_STD: "std,panic_abort",
    CARGO_TARGET_DIR: join(root, "target/debian"),
    CARGO_TARGET_WASM32_UNKNOWN_UNKNOWN_LINKER: linker,
  };
  return { folders: ["/usr/bin"], variables };
}

/** The folders to put first on PATH, and the variables to set, for a wasm build. */
export function installWasmTools() {
  const hasTarget =
    existsSync(ask("rustc", ["--print", "target-libdir", "--target", WASM_TARGET]) ?? "") ||
    downloadOnce(WASM_TARGET, "rustup", ["target", "add", WASM_TARGET]);
  const compiler = hasTarget ? { folders: [], variables: {} } : debianCompiler();
  const folders = [...cargoTools().flatMap(installCargoTool), join(root, "node_modules/.bin"), ...compiler.folders];
  return { folders, variables: compiler.variables };
}
