// Running other programs, the same way on Linux, macOS and Windows.
import { spawnSync } from "node:child_process";
import { existsSync, mkdirSync, readFileSync } from "node:fs";
import { homedir } from "node:os";
import { delimiter, dirname, join } from "node:path";
import { fileURLToPath } from "node:url";

export const root = fileURLToPath(new URL("../..", import.meta.url));
export const executableSuffix = process.platform === "win32" ? ".exe" : "";

/** A place in the per-user cache, which every clone shares. */
export function cached(name) {
  const folder = join(process.env.XDG_CACHE_HOME ?? process.env.LOCALAPPDATA ?? join(homedir(), ".cache"), "gensokyo");
  mkdirSync(folder, { recursive: true });
  return join(folder, name);
}

export function say(message) {
  console.log(`\n» ${message}`);
}

export function stop(message) {
  console.error(`\nCannot go on. ${message}`);
  process.exit(1);
}

export function succeeds(command, args, options = {}) {
  return spawnSync(command, args, { cwd: root, stdio: "inherit", ...options }).status === 0;
}

export function run(command, args, { advice = "", ...options } = {}) {
  if (!succeeds(command, args, options)) stop(`This failed: ${[command, ...args].join(" ")}\n${advice}`);
}

/** What a program prints, or null if it is missing or fails. */
export function ask(command, args, options = {}) {
  const result = spawnSync(command, args, { cwd: root, encoding: "utf8", maxBuffer: 1 << 27, ...options });
  return result.status === 0 ? result.stdout.trim() : null;
}

export function findOnPath(...names) {
  const folders = (process.env.PATH ?? "").split(delimiter);
  return names.flatMap((name) => folders.map((folder) => join(folder, name + executableSuffix))).find(existsSync);
}

/** npm's own script, because on Windows `npm` is a batch file, which would need a shell. */
export function npm(args, options) {
  const script = process.env.npm_execpath;
  run(script ? process.execPath : "npm", script ? [script, ...args] : args, options);
}

/** The script behind an installed package's command. */
export function packageCommand(name, command) {
  const manifest = join(root, "node_modules", name, "package.json");
  const { bin } = JSON.parse(readFileSync(manifest, "utf8"));
  return join(dirname(manifest), bin[command] ?? bin);
}

export function runPackage(name, command, args, options) {
  run(process.execPath, [packageCommand(name, command), ...args], options);
}
