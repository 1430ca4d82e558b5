import { defineConfig } from "vite";
import { viteSingleFile } from "vite-plugin-singlefile";

// The page loads the wasm itself. Left in, the bindings' own address for it would embed it twice more.
const withoutDefaultWasm = () => ({
  name: "without-default-wasm",
  enforce: "pre",
  transform: (code, id) => (id.endsWith("pkg/gensokyo.js") ? code.replace(/new URL\(.*\.wasm.*\)/, "undefined") : null),
});

export default defineConfig(({ mode }) => ({
  base: "./",
  logLevel: "warn",
  plugins: [withoutDefaultWasm(), mode === "single-file" && viteSingleFile()],
  worker: { plugins: () => [withoutDefaultWasm()] },
  build: {
    outDir: mode === "single-file" ? "target/single-file" : "dist",
    modulePreload: false,
    // The editor's commands import a parser, which goes unused here but cannot be shown to be free of effects.
    rolldownOptions: { treeshake: { moduleSideEffects: (id) => !/@lezer|@codemirror.language/.test(id) } },
  },
}));
