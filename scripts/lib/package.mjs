// Packs the npm package into target/npm/.
import { cpSync, rmSync } from "node:fs";
import { join } from "node:path";
import { npm, root, runPackage, say } from "./run.mjs";
import { buildWasm } from "./wasm.mjs";

export async function buildPackage() {
  await buildWasm("npm");
  say("Packing the npm package into target/npm/.");
  const folder = join(root, "target/npm/package");
  rmSync(join(folder, ".."), { recursive: true, force: true });
  runPackage("typescript", "tsc", ["--project", "js"]);
  const wasmFiles = ["gensokyo.js", "gensokyo.d.ts", "gensokyo_bg.wasm"].map((name) => [
    `js/wasm/${name}`,
    `wasm/${name}`,
  ]);
  const files = [
    ...wasmFiles,
    ["js/package.json", "package.json"],
    ["docs/javascript.md", "README.md"],
    ["LICENSE", "LICENSE"],
  ];
  for (const [from, to] of files) cpSync(join(root, from), join(folder, to));
  npm(["pack", "--silent", "--pack-destination", ".."], { cwd: folder });
}
