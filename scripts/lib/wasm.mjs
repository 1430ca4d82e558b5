// Builds the crate for WebAssembly, as a table of wasm-pack.toml says.
import { existsSync, readdirSync, readFileSync, rmSync, statSync, utimesSync, writeFileSync } from "node:fs";
import { delimiter, join } from "node:path";
import { root } from "./run.mjs";
import { installWasmTools, setUp } from "./setup.mjs";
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

export async function buildWasm(name, profile = "release") {
  await setUp();
  const { parse } = await import("smol-toml");
  const { rustflags, [name]: settings } = parse(readFileSync(join(root, "wasm-pack.toml"), "utf8"));
  const stamp = join(root, settings["out-dir"], "profile");
  if (isCurrent(stamp, profile)) return;

  const { folders, variables } = await installWasmTools();
  const pathName = Object.keys(process.env).find((key) => key.toUpperCase() === "PATH");
  const env = { ...process.env, ...variables, [pathName]: [...folders, process.env[pathName]].join(delimiter) };
  env.CARGO_ENCODED_RUSTFLAGS = withUsersFlags(rustflags, process.env);
  const flags = ["target", "out-dir", "out-name"].flatMap((flag) => [`--${flag}`, settings[flag]]);
  const profileFlags = profile === "release" ? ["--release"] : ["--profile", profile];
  const cargoFlags = ["--no-default-features", "--features", settings.features.join(",")];
  cargoFlags.push(...(settings.config ?? []).flatMap((setting) => ["--config", setting]));
  // Only `force` keeps wasm-pack from calling rustup itself.
  const args = ["build", "--mode", "force", "--no-pack", ...profileFlags, ...flags, "--", ...cargoFlags];
  const began = new Date();
  rmSync(stamp, { force: true });
  await stage(`Building the wasm into ${settings["out-dir"]}/`, () => quietly("wasm-pack", args, { env }));
  writeFileSync(stamp, profile);
  utimesSync(stamp, began, began);
}
