import { Marked } from "marked";
import { defineConfig } from "vite";
import { viteSingleFile } from "vite-plugin-singlefile";
import { withInlineLicences, withLicencesFile } from "./scripts/lib/licences/plugin.mjs";
import { OLDEST_BROWSERS } from "./scripts/lib/oldest-browsers.mjs";
import { withToolchains } from "./scripts/lib/toolchains/plugin.mjs";

// The page loads the wasm itself. Left in, the bindings' own address for it would embed it twice more.
const withoutDefaultWasm = () => ({
  name: "without-default-wasm",
  enforce: "pre",
  transform: (code, id) => (id.endsWith("pkg/gensokyo.js") ? code.replace(/new URL\(.*\.wasm.*\)/, "undefined") : null),
});

// A page on disk may not start a worker from another file.
const withInlineWorker = () => ({
  name: "with-inline-worker",
  enforce: "pre",
  resolveId(source, importer) {
    return source.endsWith("?worker") ? this.resolve(`${source}&inline`, importer) : null;
  },
});

// Otherwise the wasm would be asked for only once the script has arrived and run.
const withWasmPreload = () => ({
  name: "with-wasm-preload",
  transformIndexHtml(_, { bundle }) {
    const href = `./${Object.keys(bundle).find((name) => name.endsWith(".wasm"))}`;
    return [{ tag: "link", attrs: { rel: "preload", as: "fetch", crossorigin: true, href }, injectTo: "head" }];
  },
});

// The page shows one file of the manual. The others are not there to link to, so a link keeps only its words.
const withMarkdown = () => {
  const renderer = {
    link({ tokens }) {
      return this.parser.parseInline(tokens);
    },
  };
  const toModule = (text) => `export default ${JSON.stringify(new Marked({ renderer }).parse(text))};`;
  return { name: "with-markdown", transform: (text, id) => (id.endsWith(".md") ? toModule(text) : null) };
};

export default defineConfig(({ mode }) => ({
  base: "./",
  logLevel: "warn",
  plugins: [
    withoutDefaultWasm(),
    withMarkdown(),
    withToolchains({ isShipped: mode === "production" }),
    mode === "production" && withLicencesFile(),
    mode === "single-file" ? [withInlineWorker(), withInlineLicences(), viteSingleFile()] : withWasmPreload(),
  ],
  worker: { plugins: () => [withoutDefaultWasm()] },
  build: {
    outDir: mode === "production" ? "dist" : `target/${mode}`,
    target: OLDEST_BROWSERS,
    modulePreload: false,
    // A part that is loaded on demand is one script, and so can be tried again.
    cssCodeSplit: false,
    // The single file is one chunk, and the benchmark times the first load of the rest.
    chunkSizeWarningLimit: Number.POSITIVE_INFINITY,
  },
}));
