// The picture that a chat shows beside a link.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { initWasm, Resvg } from "@resvg/resvg-wasm";
import { root } from "../run.mjs";
import { packageFile } from "../toolchains/packs.mjs";

export const PREVIEW = { name: "preview.png", width: 1200, height: 630 };

export async function previewImage(page) {
  const styles = readFileSync(join(root, "www/styles/base/theme.css"), "utf8");
  // The light theme comes first.
  const palette = page.paletteOf((name) => styles.match(`--${name}: (#\\w+)`)[1], "Inter");
  const fontBuffers = ["latin", "greek"].map((script) =>
    packageFile(`@fontsource-variable/inter/files/inter-${script}-wght-normal.woff2`),
  );
  await initWasm(packageFile("@resvg/resvg-wasm/index_bg.wasm"));
  const svg = page.firstPicture(PREVIEW.width, PREVIEW.height, palette, true);
  return new Resvg(svg, { font: { fontBuffers } }).render().asPng();
}
