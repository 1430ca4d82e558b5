// The crates that are linked into the page's wasm.
import { execFileSync } from "node:child_process";
import { existsSync, readdirSync } from "node:fs";
import { homedir } from "node:os";
import { join } from "node:path";
import { root } from "../run.mjs";

// Not `cargo metadata`, which would download the crates of the tests and the benchmark too.
const TREE = [
  ["tree", "--locked", "--package", "gensokyo", "--edges", "normal,no-proc-macro"],
  ["--target", "wasm32-unknown-unknown", "--no-default-features", "--features", "page"],
  ["--prefix", "none", "--no-dedupe", "--format", "{p}|{l}"],
].flat();

const outputOf = (command, args) => execFileSync(command, args, { cwd: root, encoding: "utf8", stdio: "pipe" }).trim();

function unpackedFolder(name, version) {
  const sources = join(process.env.CARGO_HOME || join(homedir(), ".cargo"), "registry/src");
  const registries = existsSync(sources) ? readdirSync(sources) : [];
  const folder = registries.map((registry) => join(sources, registry, `${name}-${version}`)).find(existsSync);
  if (!folder) throw new Error(`The crate ${name} ${version} is not in ${sources}, so its licence cannot be read.`);
  return folder;
}

function parseCrate(line) {
  const [, name, version, licence] = line.match(/^(\S+) v(\S+?)(?: .*)?\|(.*)$/);
  return { name, version, licence };
}

/** Our own comes first, and the standard library last. */
export function shippedCrates() {
  const [own, ...others] = new Set(outputOf("cargo", TREE).split(/\r?\n/));
  const withFolder = (crate) => ({ ...crate, folder: unpackedFolder(crate.name, crate.version) });
  return [
    { ...parseCrate(own), folder: root },
    ...others.sort().map(parseCrate).map(withFolder),
    { name: "Rust standard library", version: outputOf("rustc", ["--version"]).split(" ")[1] },
  ];
}
