// Biome keeps the page's files free of import cycles. This does that for Rust, and for the folders of both.
import { readdirSync, readFileSync } from "node:fs";
import { join, posix } from "node:path";
import { expect, root, test } from "../support.js";

const RUST_LAYERS = "number instance network plan formats timeline methods judge explain scene web cli".split(" ");
const PAGE_LAYERS =
  "styles toolchain engine storage display words state picture files controls panels learn testing waiting prerender".split(
    " ",
  );

const SCENE_LAYERS = "common motion vessels network supply dispatch render".split(" ");
const STATE_LAYERS = "interface text grid playback what-if solving".split(" ");

function sourcesIn(folder, pattern) {
  const names = readdirSync(join(root, folder), { recursive: true }).map((name) => name.replaceAll("\\", "/"));
  return names
    .filter((name) => pattern.test(name))
    .map((name) => [name, readFileSync(join(root, folder, name), "utf8")]);
}

/** The paths that one `use` names, with its braces multiplied out. */
function pathsIn(tree) {
  const inner = tree.match(/([\w:]*)\{([^{}]*)\}/);
  if (!inner)
    return tree
      .split(",")
      .filter(Boolean)
      .map((path) => path.split("::"));
  const spread = inner[2]
    .split(",")
    .filter(Boolean)
    .map((item) => inner[1] + item);
  return pathsIn(tree.replace(inner[0], spread.join(",")));
}

/** For each module outside the tests, the modules that define what it uses. A re-export is no use. */
function rustImports() {
  const files = sourcesIn("src", /\/(?!tests\.rs)\w+\.rs$/);
  const modules = new Map(
    files.map(([name, text]) => [name.replace(/(\/mod)?\.rs$/, ""), text.split("\nmod tests {")[0]]),
  );
  const used = (module, pattern) =>
    [...modules.get(module).matchAll(pattern)].flatMap(([, tree]) => pathsIn(tree.replace(/ as \w+|\s/g, "")));
  function home(module, [first, ...rest]) {
    if (first === "crate") return home("", rest);
    if (first === "super") return home(module.split("/").slice(0, -1).join("/"), rest);
    if (first === "self") return home(module, rest);
    if (modules.has(posix.join(module, first ?? "?"))) return home(posix.join(module, first), rest);
    const passedOn = module && used(module, /^pub\S* use ([^;]+);/gm).find((path) => path.at(-1) === first);
    return passedOn ? home(module, passedOn) : module;
  }
  const homes = (module) => used(module, /^use ([^;]+);/gm).map((path) => home(module, path));
  return new Map([...modules.keys()].map((module) => [module, homes(module).filter((it) => it && it !== module)]));
}

function pageImports() {
  const targets = (name, text) =>
    [...text.matchAll(/from "(\.[^"]*)"/g)].map(([, path]) => posix.join(name, "..", path));
  return new Map(
    sourcesIn("www", /\/.*\.tsx?$/).map(([name, text]) => [
      name,
      targets(name, text).filter((it) => !it.startsWith("..")),
    ]),
  );
}

function upward(imports, layers) {
  const height = (name) => [...layers, name.split("/")[0]].indexOf(name.split("/")[0]);
  return [...imports].flatMap(([from, all]) =>
    all.filter((to) => height(to) > height(from)).map((to) => `${from} uses ${to}`),
  );
}

/** The imports among the files of one folder, named from there. */
function within(imports, folder) {
  const inside = (names) => names.filter((it) => it.startsWith(folder)).map((it) => it.slice(folder.length));
  return new Map([...imports].flatMap(([from, all]) => inside([from]).map((name) => [name, inside(all)])));
}

function cycles(imports) {
  const [found, done] = [[], new Set()];
  const visit = (module, trail) => {
    if (trail.includes(module)) found.push([...trail.slice(trail.indexOf(module)), module].join(" > "));
    else if (!done.has(module)) for (const next of new Set(imports.get(module))) visit(next, [...trail, module]);
    done.add(module);
  };
  for (const module of imports.keys()) visit(module, []);
  return found;
}

test("imports in the Rust source run one way, between files and between folders", () => {
  const imports = rustImports();
  expect(imports.get("methods/split/solver")).toContain("network/router");
  expect([...upward(imports, RUST_LAYERS), ...cycles(imports)]).toEqual([]);
});

test("imports in the page run one way between folders", () => {
  const imports = pageImports();
  expect(imports.get("state/playback/player.ts")).toContain("engine/solution");
  expect(upward(imports, PAGE_LAYERS)).toEqual([]);
});

test("imports run one way within the scene, where no picture uses another, and within the state", () => {
  const [scene, state] = [within(rustImports(), "scene/"), within(pageImports(), "state/")];
  expect([scene.get("vessels/frame"), state.get("playback/player.ts")]).toEqual([
    expect.arrayContaining(["motion/scene"]),
    expect.arrayContaining(["playback/position"]),
  ]);
  const picturesReversed = [...SCENE_LAYERS.slice(0, 2), ...SCENE_LAYERS.slice(2, -1).reverse(), "render"];
  expect([upward(scene, SCENE_LAYERS), upward(scene, picturesReversed), upward(state, STATE_LAYERS)].flat()).toEqual(
    [],
  );
});

test("importing a module of the page runs no statement, so it adds no listener", () => {
  const isEntry = (name) => /(^main\.tsx|^waiting\/early\.ts|worker\.ts)$/.test(name);
  const statement = /^(?!import|export|const|let|function|async function|class|type|interface|declare)[a-zA-Z].*/gm;
  const withoutTemplates = (text) => text.replace(/`[^`]*`/g, "``");
  const found = sourcesIn("www", /\.tsx?$/).filter(([, text]) => withoutTemplates(text).match(statement));
  expect(found.map(([name]) => name)).toContain("main.tsx");
  expect(found.map(([name]) => name).filter((name) => !isEntry(name))).toEqual([]);
});
