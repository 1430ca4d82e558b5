// What is shipped comes with its notice, and the page leads to it.
import { mkdirSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { build } from "esbuild";
import { noticesOf } from "../../scripts/lib/licences/notices.mjs";
import { expect, root, test } from "../support.js";

const read = (path, encoding = "utf8") => readFileSync(join(root, path), encoding);
const installed = (name) => `${name} ${JSON.parse(read(`node_modules/${name}/package.json`)).version}`;
const captured = (text, pattern) => [...new Set([...text.matchAll(pattern)].map(([, found]) => found))];
const withoutSpaces = (text) => text.replace(/\s/g, "");

/** Another bundler's account of the packages in the page, its workers and its styles. */
async function bundledPackages() {
  const sources = readdirSync(join(root, "www"), { recursive: true });
  const { metafile } = await build({
    absWorkingDir: root,
    entryPoints: sources
      .filter((name) => /(^main\.tsx|worker\.ts|index\.css)$/.test(name))
      .map((name) => `www/${name}`),
    external: ["virtual:*", "node:*", "ws", "*?worker", "*?url", "*?raw", "*?inline", "*.md"],
    loader: { ".woff2": "empty" },
    format: "esm",
    outdir: "unwritten",
    bundle: true,
    write: false,
    metafile: true,
    logLevel: "error",
  });
  return captured(Object.keys(metafile.inputs).join("\n"), /.*node_modules\/((?:@[^/]+\/)?[^/]+)/g);
}

/** Follows the link, and gives the text that the new tab shows. */
async function followLink(page, name = "Licences") {
  const [tab] = await Promise.all([page.waitForEvent("popup"), page.getByRole("link", { name }).click()]);
  await tab.waitForLoadState();
  return tab.locator("pre").textContent();
}

test("our licence comes first, and each bundled package and linked crate is named", async () => {
  const licences = read("dist/licences.txt");
  expect(licences.indexOf("Copyright")).toBe(licences.indexOf(read("LICENSE")) + read("LICENSE").indexOf("Copyright"));

  const packages = await bundledPackages();
  // The messages of panics name the files of crates.
  const crates = captured(read("pkg/gensokyo_bg.wasm", "latin1"), /registry.src.[\w.-]+.([\w-]+-\d+\.\d+\.\d+)/g);
  expect(packages).toEqual(expect.arrayContaining(["@lezer/lr", "@fontsource/source-serif-4", "pyodide"]));
  expect(crates.join()).toContain("num-bigint");
  const titles = [...packages.map(installed), ...crates.map((crate) => crate.replace(/-(?=[\d.]+$)/, " "))];
  expect(titles.filter((title) => !licences.includes(`\n${title}\n`))).toEqual([]);
  expect(licences).not.toMatch(/^(clap|serde_derive|typescript|preact-render-to-string) \d/m);
});

test("a text is whole, and printed once under all its names", () => {
  const sections = read("dist/licences.txt").split(/^={80}$/m);
  const under = (title) => sections.find((section) => section.includes(`\n${title}`));
  expect(withoutSpaces(under(installed("idb")))).toContain(withoutSpaces(read("node_modules/idb/LICENSE")));
  expect(under("serde_json ")).toBe(under("thiserror "));
  expect(under("hiwire ")).toContain("Mozilla Public License");
});

test("the libraries in Pyodide have the versions that its wasm gives", () => {
  const [licences, wasm] = [read("dist/licences.txt"), read("node_modules/pyodide/pyodide.asm.wasm", "latin1")];
  const named = (name) => licences.match(new RegExp(`${name} ([\\d.]+), in pyodide`))[1];
  const libraries = ["CPython", "Emscripten", "zlib", "bzip2", "liblzma", "Zstandard", "SQLite", "Expat", "mpdecimal"];
  expect(libraries.filter((name) => !wasm.includes(named(name)))).toEqual([]);
});

test("a package with no notice stops the build, and so does a toolchain that was not looked through", () => {
  const folder = test.info().outputPath("bare");
  mkdirSync(folder);
  expect(() => noticesOf({ name: "bare", version: "1.0.0", folder })).toThrow(/bare 1.0.0 .* no licence file/);
  expect(() => noticesOf({ name: "pyodide", version: "999.0.0", folder })).toThrow(/pyodide 999.0.0 .* up to date/);
});

test("Help, the essay and Test my program lead to the text, which is not loaded before", async ({
  blank: app,
  page,
  site,
}) => {
  const responses = [];
  page.on("response", (response) => responses.push(response));
  await page.goto(site);
  await app.settled();
  await app.set("Help");
  const loaded = await Promise.all(responses.map((response) => response.text()));
  expect(loaded.filter((body) => body.includes("Permission is hereby granted"))).toHaveLength(0);
  // This host names no charset.
  const licences = read("dist/licences.txt").replace(/^\uFEFF/, "");
  expect(licences).toContain("©");
  expect(await followLink(page)).toBe(licences);
  await page.goto(`${site}learn.zh.html`);
  expect(await followLink(page, "开源许可证")).toBe(licences);
  await page.goto(`${site}?test`);
  expect(await followLink(page, /Licences|开源许可证/)).toBe(licences);
});

test("the single file shows its own from disk, without the toolchains", async ({ blank: app, page }) => {
  await page.goto(pathToFileURL(join(root, "dist/gensokyo.html")).href);
  await app.settled();
  await app.set("Help");
  const shown = await followLink(page);
  for (const part of [read("LICENSE"), read("node_modules/@codemirror/view/LICENSE"), "\nnum-bigint ", "©"])
    expect(shown).toContain(part);
  expect(shown).not.toMatch(/pyodide|yowasp|wasi_shim/);
});
