// Writes what can be seen before the wasm has arrived: the first picture into dist/index.html, and the essay's pages.
import { createHash } from "node:crypto";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { GlobalRegistrator } from "@happy-dom/global-registrator";
import { buildSync } from "esbuild";
import { OLDEST_BROWSERS } from "../oldest-browsers.mjs";
import { root } from "../run.mjs";
import { essayPage } from "./essay.mjs";
import { firstPage } from "./first-page.mjs";
import { replaced } from "./html.mjs";
import { PREVIEW, previewImage } from "./preview.mjs";

const write = (name, contents) => writeFileSync(join(root, "dist", name), contents);

/** The page's modules read their surroundings as they load, so each page gets its own copy of them. */
async function openPage(essayLanguage = "") {
  document.documentElement.dataset.essay = essayLanguage;
  const page = await import(`${pathToFileURL(join(root, "target/prerender/index.js"))}?${essayLanguage}`);
  page.start(readFileSync(join(root, "pkg/gensokyo_bg.wasm")));
  return page;
}

/** A file, and not inline, so that a host's policy need not allow inline scripts. */
function writeEarlyScript() {
  const [{ contents }] = buildSync({
    entryPoints: [join(root, "www/waiting/early.ts")],
    define: { "import.meta.env.MODE": '"production"' },
    target: OLDEST_BROWSERS,
    bundle: true,
    minify: true,
    write: false,
  }).outputFiles;
  const name = `assets/early-${createHash("sha256").update(contents).digest("base64url").slice(0, 8)}.js`;
  write(name, contents);
  return `<script src="./${name}"></script>`;
}

const blank = replaced(
  readFileSync(join(root, "dist/index.html"), "utf8"),
  "</title>",
  `</title>${writeEarlyScript()}`,
);
GlobalRegistrator.register({ url: "http://localhost/", width: 1440, height: 900 });

const full = await openPage();
full.solveExample();
write(PREVIEW.name, await previewImage(full));
write("index.html", await firstPage(blank, full));
for (const [language, name] of Object.entries(full.ESSAY_PAGES))
  write(name, await essayPage(blank, await openPage(language), language));
await GlobalRegistrator.unregister();
