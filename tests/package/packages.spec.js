// The packages as a stranger gets them: installed outside the checkout, and used as the manual says.
import { execFileSync } from "node:child_process";
import { cpSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import * as esbuild from "esbuild";
import * as vite from "vite";
import { executableSuffix, npm, packageCommand } from "../../scripts/lib/run.mjs";
import { test as base, casePath, caseText, expect, gensokyo, root, serve } from "../support.js";

const test = base.extend({
  // biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's needs from this pattern
  folder: async ({}, use) => {
    const folder = mkdtempSync(join(tmpdir(), "gensokyo-"));
    await use(folder);
    rmSync(folder, { recursive: true });
  },
});
test.describe.configure({ mode: "default", timeout: 900_000 });

const run = (program, args, cwd) => execFileSync(program, args, { cwd, encoding: "utf8", stdio: "pipe" });
const blocksOf = (page, language) => {
  const blocks = readFileSync(join(root, page), "utf8").matchAll(new RegExp(`\`\`\`${language}\\n([^]*?)\`\`\``, "g"));
  return [...blocks].map(([, code]) => code);
};
const { version } = JSON.parse(readFileSync(join(root, "js/package.json")));

function expectInstalls(source, folder) {
  // One target folder for both, so that the dependencies are built once, and as cheaply as they can be.
  const places = ["--root", folder, "--target-dir", join(root, "target/install")];
  run("cargo", ["install", ...source, "--locked", "--profile", "unoptimised", ...places], folder);
  const installed = join(folder, "bin", `gensokyo${executableSuffix}`);
  expect(run(installed, [casePath("contest/sample.in")])).toBe("8\n42/1\n");
  expect(run(installed, ["--version"])).toBe(`gensokyo ${version}\n`);
}

test("cargo install works from a git URL", ({ folder }) => {
  const clone = join(folder, "clone");
  for (const part of [
    "Cargo.toml",
    "Cargo.lock",
    "README.md",
    "src",
    "benches",
    "docs",
    "tests/rust",
    "fuzz/Cargo.toml",
    "fuzz/fuzz_targets",
    "scripts/bindgen",
  ]) {
    cpSync(join(root, part), join(clone, part), { recursive: true });
  }
  run("git", ["init"], clone);
  run("git", ["add", "."], clone);
  run(
    "git",
    ["-c", "user.name=test", "-c", "user.email=test@example.com", "-c", "commit.gpgsign=false", "commit", "-m", "Test"],
    clone,
  );
  expectInstalls(["--git", pathToFileURL(clone).href, "gensokyo"], folder);
});

test("cargo install works from the output of cargo package", ({ folder }) => {
  run("cargo", ["package", "--allow-dirty", "--no-verify", "--package", "gensokyo", "--target-dir", folder], root);
  run("tar", ["xzf", `package/gensokyo-${version}.crate`], folder);
  expectInstalls(["--path", `gensokyo-${version}`], folder);
});

function installPackage(folder) {
  writeFileSync(join(folder, "package.json"), '{"type": "module"}');
  run(...npm("install", "--offline", join(root, `target/npm/gensokyo-${version}.tgz`)), folder);
}

async function expectPagesPrint(page, folder, paths, printed) {
  const { url, close } = await serve(folder);
  const lines = [];
  page.on("console", (message) => message.type() === "log" && lines.push(`${message.text()}\n`));
  for (const path of paths) {
    lines.length = 0;
    await page.goto(url + path);
    await expect.poll(() => lines.join(""), path).toBe(printed);
  }
  close();
}

/** A script that loads the solver from `source` and prints SOLVED. CommonJS has no top-level await. */
const solving = (source = "") =>
  `import { answer, init } from "gensokyo"; init(${source}).then(() => console.log(answer("1 1 1 0 2 2 1")));`;
const SOLVED = "2\n4/1\n";

test("the npm package runs the manual's typed script in Node and in a browser", async ({ folder, page }) => {
  const [[script], [printed]] = [blocksOf("docs/javascript.md", "ts"), blocksOf("docs/javascript.md", "text")];
  installPackage(folder);
  const mustNotCompile = '// @ts-expect-error\nfor (const step of steps("1 1 1 1 1 1 1")) step.hops;\n';
  writeFileSync(join(folder, "main.ts"), script + mustNotCompile);
  run(...packageCommand("typescript", "tsc", "--strict", "--module", "nodenext", "main.ts"), folder);
  expect(run(process.execPath, ["main.js"], folder)).toBe(printed);

  const imports = { gensokyo: "./node_modules/gensokyo/index.js" };
  const entry = '<script type="module" src="main.js"></script>';
  writeFileSync(join(folder, "plain.html"), `<script type="importmap">${JSON.stringify({ imports })}</script>${entry}`);
  writeFileSync(join(folder, "index.html"), entry);
  await vite.build({ root: folder, base: "./", configFile: false, logLevel: "error" });
  await expectPagesPrint(page, folder, ["plain.html", "dist/index.html"], printed);
});

test("the npm package loads its exported wasm file in Node, in every form", ({ folder }) => {
  installPackage(folder);
  const address = 'import.meta.resolve("gensokyo/gensokyo.wasm")';
  // Node 21, and 22 before 22.3, lack this function.
  const start = 'import { readFileSync } from "node:fs"; delete process.getBuiltinModule;';
  const runWith = (source) => run(process.execPath, ["--input-type=module", "-e", start + solving(source)], folder);
  for (const source of ["", address, `new URL(${address})`, `readFileSync(new URL(${address}))`]) {
    expect(runWith(source), source).toBe(SOLVED);
  }
  expect(() => runWith(`${address} + ".gone"`)).toThrow(/ENOENT.*wasm\.gone/);
});

test("the npm package works from esbuild's bundles alone, with no setting", async ({ folder, page }) => {
  installPackage(folder);
  writeFileSync(join(folder, "main.js"), solving());
  const bundles = [
    { outfile: "node.cjs", platform: "node" },
    { outfile: "node.mjs", platform: "node", format: "esm" },
    { outfile: "classic.js", platform: "browser" },
    { outfile: "module.js", platform: "browser", format: "esm", minify: true },
  ];
  for (const options of bundles) {
    const { warnings } = await esbuild.build({
      absWorkingDir: folder,
      entryPoints: ["main.js"],
      bundle: true,
      ...options,
    });
    expect(warnings).toEqual([]);
  }
  rmSync(join(folder, "node_modules"), { recursive: true });
  expect(["node.cjs", "node.mjs"].map((name) => run(process.execPath, [name], folder))).toEqual([SOLVED, SOLVED]);
  writeFileSync(join(folder, "classic.html"), '<script src="classic.js"></script>');
  writeFileSync(join(folder, "module.html"), '<script type="module" src="module.js"></script>');
  await expectPagesPrint(page, folder, ["classic.html", "module.html"], SOLVED);
});

test("the npm package's wasm file is an asset to Vite and to esbuild", async ({ folder, page }) => {
  installPackage(folder);
  for (const [name, query] of Object.entries({ index: "?url", esbuild: "" })) {
    writeFileSync(join(folder, `${name}.js`), `import url from "gensokyo/gensokyo.wasm${query}"; ${solving("url")}`);
  }
  writeFileSync(join(folder, "index.html"), '<script type="module" src="index.js"></script>');
  await vite.build({ root: folder, base: "./", configFile: false, logLevel: "error" });
  const settings = { bundle: true, format: "esm", splitting: true, outdir: "dist", loader: { ".wasm": "file" } };
  await esbuild.build({ absWorkingDir: folder, entryPoints: ["esbuild.js"], ...settings });
  writeFileSync(join(folder, "dist/esbuild.html"), '<script type="module" src="esbuild.js"></script>');
  const fetched = [];
  page.on("request", (request) => fetched.push(...(request.url().match(/embedded|\.wasm$/) ?? [])));
  await expectPagesPrint(page, folder, ["dist/index.html", "dist/esbuild.html"], SOLVED);
  expect(fetched).toEqual([".wasm", ".wasm"]);
});

test("the npm package gives what the command gives", async () => {
  const { init, solve, steps } = await import(pathToFileURL(join(root, "target/npm/package/index.js")));
  expect(() => solve("")).toThrow("await init()");
  await init();
  const input = caseText("contest/ties.in");
  expect(solve(input)).toEqual(JSON.parse(gensokyo(["solve", "--json"], { input }).stdout));
  expect([...steps(input)]).toEqual(
    gensokyo(["trace"], { input })
      .stdout.trim()
      .split("\n")
      .map((line) => JSON.parse(line)),
  );
  expect(() => steps({})).toThrow(TypeError);
});

test("the manual's commands print what it says, and its instances read", ({ folder }) => {
  cpSync(casePath("edge"), join(folder, "tests/cases/edge"), { recursive: true });
  const sessions = blocksOf("docs/command-line.md", "console").flatMap((block) =>
    block.split(/^\$ gensokyo /m).slice(1),
  );
  expect(sessions.length).toBeGreaterThan(3);
  for (const session of sessions) {
    const [line, ...output] = session.split("\n");
    const { stdout, stderr } = gensokyo(line.split(" "), { cwd: folder });
    expect(stderr + stdout).toBe(output.join("\n"));
  }
  const instances = [...blocksOf("docs/formats.md", "text"), ...blocksOf("docs/formats.md", "json")];
  expect(instances.map((input) => gensokyo([], { input }).stdout)).toEqual([
    "1\n2/3\n",
    "2000\n911650/1\n",
    "1\n2/3\n",
  ]);
});
