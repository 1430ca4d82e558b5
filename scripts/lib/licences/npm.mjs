// The npm packages that a build ships.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { root } from "../run.mjs";

/** Each adds helpers of its own to the scripts, under names that are no path. */
const BUNDLERS = ["vite", "rolldown"];
/** These are packed into dist/toolchains/, where Vite does not see them. esbuild bundles the workers there. */
const TOOLCHAINS = ["@bjorn3/browser_wasi_shim", "esbuild", "@yowasp/clang", "pyodide"];

function bundledPaths(bundle) {
  return Object.values(bundle)
    .flatMap((output) => output.moduleIds ?? output.originalFileNames)
    .map((path) => path.replaceAll("\\", "/"));
}

/** The page's are all that the lock file needs outside development, and any other that is in Vite's `bundle`. */
export function shippedPackages(bundle) {
  const { packages } = JSON.parse(readFileSync(join(root, "package-lock.json"), "utf8"));
  const paths = bundledPaths(bundle);
  const locked = Object.entries(packages)
    .filter(([place]) => place !== "")
    .map(([place, { version, license, dev, devOptional, optional }]) => ({
      name: place.split("node_modules/").at(-1),
      version,
      licence: license,
      folder: join(root, place),
      isNeeded: !(dev || devOptional || optional) || paths.some((path) => path.includes(`${place}/`)),
    }));
  return {
    page: locked.filter(({ name, isNeeded }) => (isNeeded || BUNDLERS.includes(name)) && !TOOLCHAINS.includes(name)),
    toolchains: TOOLCHAINS.flatMap((wanted) => locked.filter(({ name }) => name === wanted)),
  };
}
