// Puts the toolchains in dist/toolchains/, and tells the page where they are.
import { clangPacks } from "./clang.mjs";
import { pyodidePacks } from "./pyodide.mjs";

const MODULE = "virtual:toolchains";

/** Where they are not shipped, as in the single file, the page is told of none. */
export const withToolchains = ({ isShipped }) => ({
  name: "with-toolchains",
  resolveId: (source) => (source === MODULE ? `\0${MODULE}` : null),
  async load(id) {
    if (id !== `\0${MODULE}`) return null;
    const packs = { cpp: [], python: [] };
    if (isShipped) {
      const ship = ({ address, contents, unpackedBytes }) => {
        this.emitFile({ type: "asset", fileName: address, source: contents });
        return { address, bytes: contents.length, unpackedBytes };
      };
      packs.cpp = (await clangPacks()).map(ship);
      packs.python = (await pyodidePacks()).map(ship);
    }
    return `export const packs = ${JSON.stringify(packs)};`;
  },
});
