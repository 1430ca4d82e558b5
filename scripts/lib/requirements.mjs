// Which Node and Rust will do. Like the set-up, this may import no npm package.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { ask, root, stop } from "./run.mjs";

const read = (name) => readFileSync(join(root, name), "utf8");
const isAtLeast = (version, least) => version.localeCompare(least, "en", { numeric: true }) >= 0;

/** For a range of the form `^1.2.3 || >=4.5.6`. */
export function isInRange(version, range) {
  return range.split(" || ").some((part) => {
    const [, sign, least, major] = part.match(/^(\^|>=)((\d+)\.\d+\.\d+)$/);
    return isAtLeast(version, least) && (sign === ">=" || version.startsWith(`${major}.`));
  });
}

export function requireNode() {
  const [found, range] = [process.versions.node, JSON.parse(read("package.json")).engines.node];
  if (isInRange(found, range)) return;
  stop(`This is Node ${found}, and the build tools need ${range}. Get one from https://nodejs.org`);
}

export function requireRust() {
  const found = ask("cargo", ["--version"]) && ask("rustc", ["--version"])?.match(/\d+\.\d+\.\d+/)?.[0];
  if (!found) stop("Rust is missing. Install it from https://rustup.rs and open a new terminal.");
  const [, least] = read("Cargo.toml").match(/^rust-version = "(.+)"/m);
  if (isAtLeast(found, least)) return;
  stop(`This is Rust ${found}, and building gensokyo needs ${least} or later. Run: rustup update stable`);
}
