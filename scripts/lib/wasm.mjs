// Builds the crate for WebAssembly, as a table of wasm-pack.toml says.
import { readdirSync, readFileSync, statSync } from "node:fs";
import { delimiter, join } from "node:path";
import { root, run, say } from "./run.mjs";
import { checkRequirements, installNpmPackages, installWasmTools } from "./setup.mjs";

const modified = (path) => statSync(join(root, path), { throwIfNoEntry: false })?.mtimeMs ?? 0;

export async function buildWasm(name) {
  checkRequirements();
  installNpmPackages();
  const { parse } = await import("smol-toml");
  const { rustflags, [name]: settings } = parse(readFileSync(join(root, "wasm-pack.toml"), "utf8"));
  const sources = readdirSync(join(root, "src"), { recursive: true }).map((path) => join("src", path));
  // wasm-pack writes its manifest last, so a build that broke off does not count.
  const built = modified(join(settings["out-dir"], "package.json"));
  if (["Cargo.toml", "Cargo.lock", "wasm-pack.toml", ...sources].every((path) => modified(path) < built)) return;

  const { folders, variables } = installWasmTools();
  const pathName = Object.keys(process.env).find((key) => key.toUpperCase() === "PATH");
  const env = { ...process.env, ...variables, [pathName]: [...folders, process.env[pathName]].join(delimiter) };
  env.CARGO_TARGET_WASM32_UNKNOWN_UNKNOWN_RUSTFLAGS = [...rustflags, ...settings.rustflags].join(" ");
  const flags = ["target", "profile", "out-dir", "out-name"].flatMap((flag) => [`--${flag}`, settings[flag]]);
  const cargoFlags = ["--no-default-features", "--features", settings.features.join(",")];
  say(`Building the wasm into ${settings["out-dir"]}/ (a few minutes the first time).`);
  // Only `force` keeps wasm-pack from calling rustup itself.
  run("wasm-pack", ["build", "--mode", "force", ...flags, "--", ...cargoFlags], { env });
}
