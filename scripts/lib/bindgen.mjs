// The program that writes the wasm's bindings. It is built once for each version, into the user's cache.
import { createHash } from "node:crypto";
import { existsSync, readFileSync, renameSync, rmSync } from "node:fs";
import { join } from "node:path";
import { cached, executableSuffix, root } from "./run.mjs";
import { quietly } from "./stage.mjs";

const read = (path) => readFileSync(join(root, path), "utf8");
const digest = (text) => createHash("sha256").update(text).digest("hex").slice(0, 12);

async function build() {
  const sources = read("Cargo.lock").match(/name = "wasm-bindgen"\r?\n.*/) + read("scripts/bindgen/main.rs");
  const name = `bindgen-${digest(sources)}`;
  const program = cached(name + executableSuffix);
  if (existsSync(program)) return program;
  // The cache is shared, and another checkout may be building the same at this moment.
  const scratch = cached(`build-${name}-${digest(root)}`);
  await quietly(
    "cargo",
    ["build", "--locked", "--package", "gensokyo-bindgen", "--profile", "unoptimised", "--target-dir", scratch],
    {
      givesWay: true,
    },
  );
  renameSync(join(scratch, "unoptimised", `gensokyo-bindgen${executableSuffix}`), program);
  rmSync(scratch, { recursive: true });
  return program;
}

let building;

/** The program's path. */
export function buildBindgen() {
  building ??= build();
  return building;
}
