// Builds the crate for WebAssembly, as a table of wasm-pack.toml says.
import { existsSync, readdirSync, readFileSync, rmSync, statSync, utimesSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { buildBindgen } from "./bindgen.mjs";
import { root } from "./run.mjs";
import { installWasmCompiler, setUp, WASM_TARGET } from "./setup.mjs";
import { quietly, stage } from "./stage.mjs";

const FLAG_SEPARATOR = "\x1f";

/** A build leaves a stamp with the name of its profile, and the time at which it began. */
function isCurrent(stamp, profile) {
  if (!existsSync(stamp) || ![profile, "release"].includes(readFileSync(stamp, "utf8"))) return false;
  const sources = readdirSync(join(root, "src"), { recursive: true }).map((path) => join("src", path));
  const isOlder = (path) => statSync(join(root, path)).mtimeMs < statSync(stamp).mtimeMs;
  return ["Cargo.toml", "Cargo.lock", "wasm-pack.toml", ...sources].every(isOlder);
}

/**
 * Cargo takes its flags from one place only, and the user's variables come before any setting. So ours are put after
 * theirs, in the variable that comes first of all.
 */
export function withUsersFlags(ours, { CARGO_ENCODED_RUSTFLAGS: encoded, RUSTFLAGS: plain = "" }) {
  const theirs = encoded?.split(FLAG_SEPARATOR) ?? plain.split(/\s+/);
  return [...theirs.filter(Boolean), ...ours].join(FLAG_SEPARATOR);
}

/** The compiler mostly uses one core, so `meanwhile` may give the other some work. */
export async function buildWasm(name, profile = "release", meanwhile = () => {}) {
  await setUp();
  const { parse } = await import("smol-toml");
  const { rustflags, config, [name]: settings } = parse(readFileSync(join(root, "wasm-pack.toml"), "utf8"));
  const stamp = join(root, settings["out-dir"], "profile");
  if (isCurrent(stamp, profile)) return;

  const { cargo, variables } = await installWasmCompiler();
  const env = { ...process.env, ...variables, CARGO_ENCODED_RUSTFLAGS: withUsersFlags(rustflags, process.env) };
  const args = ["rustc", "--lib", "--crate-type", "cdylib", "--target", WASM_TARGET, "--profile", profile];
  args.push("--no-default-features", "--features", settings.features.join(","));
  args.push(...[...config, ...(settings.config ?? [])].flatMap((setting) => ["--config", setting]));
  const targetFolder = resolve(root, env.CARGO_TARGET_DIR ?? "target");
  const compiled = join(targetFolder, WASM_TARGET, profile, "gensokyo.wasm");
  args.push("--target-dir", targetFolder);
  const began = new Date();
  rmSync(stamp, { force: true });
  await stage(`Building the wasm into ${settings["out-dir"]}/`, async () => {
    const [bindgen] = await Promise.all([buildBindgen(), quietly(cargo, args, { env }), meanwhile()]);
    await quietly(bindgen, [compiled, settings["out-dir"]]);
  });
  writeFileSync(stamp, profile);
  utimesSync(stamp, began, began);
}
