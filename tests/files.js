// The cases, the frozen fixtures and the command, for every kind of test.
import { spawnSync } from "node:child_process";
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join, resolve } from "node:path";

export const root = join(import.meta.dirname, "..");

export const casePath = (name) => join(root, "tests/cases", name);
export const caseText = (name) => readFileSync(casePath(name), "utf8");
export const frozen = (name) => readFileSync(join(root, "tests/frozen", name), "utf8");
export const casesIn = (folder) => readdirSync(casePath(folder)).filter((name) => name.endsWith(".in"));

/** The paths of our own cases in a folder, and of any further ones beside the checkout that are not ours to ship. */
export function caseFilesIn(folder) {
  const [own, further] = [casePath(folder), join(root, "../shared/cases", folder)];
  const names = readdirSync(own);
  const others = existsSync(further) ? readdirSync(further).filter((name) => !names.includes(name)) : [];
  return [...names.map((name) => join(own, name)), ...others.map((name) => join(further, name))];
}

/** The command as `cargo test` built it. */
export const command = resolve(
  root,
  process.env.CARGO_TARGET_DIR ?? "target",
  process.platform === "win32" ? "debug/gensokyo.exe" : "debug/gensokyo",
);
export const gensokyo = (args, options) =>
  spawnSync(command, args, { encoding: "utf8", maxBuffer: 1 << 27, ...options });
