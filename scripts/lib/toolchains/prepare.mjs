// Makes Clang's packs ahead of the page's build, which then finds them kept. Vite reads the TypeScript that they need.
import { join } from "node:path";
import { runnerImport } from "vite";

const { module } = await runnerImport(join(import.meta.dirname, "clang.mjs"));
await module.clangPacks();
