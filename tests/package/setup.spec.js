// What the set-up asks of Node and Rust, and that it asks before it starts.
import { spawnSync } from "node:child_process";
import { cpSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import semver from "semver";
import { isInRange } from "../../scripts/lib/requirements.mjs";
import { withUsersFlags } from "../../scripts/lib/wasm.mjs";
import { expect, root, test } from "../support.js";

const readJson = (name) => JSON.parse(readFileSync(join(root, name)));
const engines = readJson("package.json").engines.node;
const STARTED = "Installing npm packages";

/** Builds a fresh checkout where the only programs are ones that print the given versions. It ends for want of npm. */
function setUp(versions, node = process.versions.node) {
  test.skip(process.platform === "win32", "the programs are shell scripts");
  const folder = test.info().outputPath(Object.values({ ...versions, node }).join("-"));
  for (const part of ["scripts", "package.json", "Cargo.toml", "Cargo.lock"]) {
    cpSync(join(root, part), join(folder, part), { recursive: true });
  }
  mkdirSync(join(folder, "bin"));
  for (const [name, version] of Object.entries(versions)) {
    writeFileSync(join(folder, "bin", name), `#!/bin/sh\necho ${name} ${version}\n`, { mode: 0o755 });
  }
  writeFileSync(join(folder, "node.cjs"), `Object.defineProperty(process.versions, "node", { value: "${node}" });`);
  const env = { PATH: join(folder, "bin"), XDG_CACHE_HOME: join(folder, "cache") };
  const args = ["--require", "./node.cjs", "scripts/build.mjs"];
  const { stdout, stderr } = spawnSync(process.execPath, args, { cwd: folder, env, encoding: "utf8" });
  return stdout.includes(STARTED) ? STARTED : stdout + stderr;
}
const rust = (version) => ({ cargo: version, rustc: version });

test("every locked package runs on every Node that engines admits", () => {
  const packages = Object.entries(readJson("package-lock.json").packages);
  // npm installs those for wasm32 only when asked to.
  const demanding = packages.filter(([, { engines, cpu }]) => engines?.node && !cpu?.includes("wasm32"));
  expect(demanding.map(([path]) => path)).toContain("node_modules/vite");
  expect(demanding.filter(([, it]) => !semver.subset(engines, it.engines.node)).map(([path]) => path)).toEqual([]);
});

test("the set-up reads engines as npm does", () => {
  for (const version of [
    "8.17.0",
    "20.9.0",
    "20.18.3",
    "20.19.0",
    "21.7.3",
    "22.2.0",
    "22.12.0",
    "23.0.0",
    "200.1.0",
  ]) {
    expect(isInRange(version, engines), version).toBe(semver.satisfies(version, engines));
  }
});

test("an unfit Node is named before anything is installed", () => {
  expect(setUp(rust("1.95.0"), "22.2.0")).toContain(`This is Node 22.2.0, and the build tools need ${engines}`);
  expect(setUp(rust("1.95.0"), "22.12.0")).toBe(STARTED);
});

test("a missing or old Rust is named before anything is installed", () => {
  expect(setUp({})).toContain("Rust is missing");
  expect(setUp(rust("1.87.0"))).toContain("This is Rust 1.87.0, and building gensokyo needs 1.88 or later");
  expect(setUp(rust("1.88.0"))).toBe(STARTED);
  expect(setUp(rust("1.100.0"))).toBe(STARTED);
});

test("the wasm-bindgen that is built is the one that the crate links", () => {
  const versionOf = (name) => readFileSync(join(root, "Cargo.lock"), "utf8").match(`name = "${name}"\nversion = .+`)[0];
  expect(versionOf("wasm-bindgen-cli-support").replace("-cli-support", "")).toBe(versionOf("wasm-bindgen"));
});

test("a user's own Rust flags are kept, and ours come after them", () => {
  const flags = (env) => withUsersFlags(["-Cours"], env).split("\x1f");
  expect(flags({})).toEqual(["-Cours"]);
  expect(flags({ RUSTFLAGS: " -C  debuginfo=1" })).toEqual(["-C", "debuginfo=1", "-Cours"]);
  expect(flags({ RUSTFLAGS: "-Cunused", CARGO_ENCODED_RUSTFLAGS: "-L\x1fa b" })).toEqual(["-L", "a b", "-Cours"]);
  expect(flags({ RUSTFLAGS: "-Cunused", CARGO_ENCODED_RUSTFLAGS: "" })).toEqual(["-Cours"]);
});

test("an empty XDG_CACHE_HOME counts as unset", () => {
  const home = test.info().outputPath("home");
  const script = `import { cached } from "./scripts/lib/run.mjs"; console.log(cached("it"));`;
  const options = { cwd: root, env: { HOME: home, USERPROFILE: home, XDG_CACHE_HOME: "" }, encoding: "utf8" };
  const { stdout } = spawnSync(process.execPath, ["--input-type=module", "-e", script], options);
  expect(stdout.trim()).toBe(join(home, ".cache/gensokyo/it"));
});

test("a stage is one line, and its program's output is shown only if it fails", () => {
  const runStage = (status) => {
    const program = `console.log("much" + "ado"); process.exit(${status})`;
    const script = `import { quietly, stage } from "./scripts/lib/stage.mjs";
      await stage("Working", () => quietly(process.execPath, ["-e", '${program}']));`;
    const ended = spawnSync(process.execPath, ["--input-type=module", "-e", script], { cwd: root, encoding: "utf8" });
    return [ended.status, ended.stdout + ended.stderr];
  };
  expect(runStage(0)).toEqual([0, expect.stringMatching(/^» Working \.+ \d+ s\n$/)]);
  expect(runStage(3)).toEqual([1, expect.stringMatching(/muchado\n[\s\S]*This failed/)]);
});
