// Builds dist/, and serves it.
import { copyFileSync } from "node:fs";
import { join } from "node:path";
import { packageCommand, root } from "./run.mjs";
import { quietly, stage } from "./stage.mjs";
import { buildWasm } from "./wasm.mjs";

export async function buildPage(profile) {
  const packClang = () => quietly(process.execPath, ["scripts/lib/toolchains/prepare.mjs"], { givesWay: true });
  await buildWasm("page", profile, packClang);
  const vite = (...flags) => quietly(...packageCommand("vite", "vite", "build", ...flags));
  await stage("Building the page into dist/", async () => {
    const forNode = ["--mode", "prerender", "--ssr", "www/prerender/index.tsx"];
    await Promise.all([vite(), vite("--mode", "single-file"), vite(...forNode)]);
    // In a process of its own, since it fills the globals with a browser's.
    await quietly(process.execPath, [join(root, "scripts/lib/prerender/main.mjs")]);
  });
  copyFileSync(join(root, "target/single-file/index.html"), join(root, "dist/gensokyo.html"));
}

/** On loopback only. Takes the next free port if this one is in use. */
export async function servePage(port) {
  const { preview } = await import("vite");
  const server = await preview({ root, logLevel: "error", preview: { host: "127.0.0.1", port } });
  return { url: server.resolvedUrls.local[0], close: () => server.close() };
}
