// Biome keeps the page's files free of import cycles. This does that for Rust, and for the folders of both.
import { readdirSync, readFileSync } from "node:fs";
import { join, posix } from "node:path";
import { expect, root, test } from "../support.js";
import { rustUses } from "./rust.js";

const RUST_LAYERS = "number instance network plan formats timeline methods judge explain scene web cli".split(" ");
const PAGE_LAYERS =
  "styles workers toolchain engine storage display words state picture files controls panels learn testing waiting prerender".split(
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

const rustImports = () => rustUses(sourcesIn("src", /\/(?!tests\.rs)\w+\.rs$/));

function pageImports() {
  const targets = (name, text) =>
    [...text.matchAll(/from "(\.[^"]*)"/g)].map(([, path]) => posix.join(name, "..", path));
  return new Map(
    sourcesIn("www", /\/.*\.tsx?$/).map(([name, text]) => [
      name,
      targets(name, text).filter((target) => !target.startsWith("..")),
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
  const inside = (names) => names.filter((name) => name.startsWith(folder)).map((name) => name.slice(folder.length));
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

test("two files that call each other through an impl are found out", () => {
  const graph = (call) => `pub struct Graph;\nimpl Graph {\n    pub fn draw(&self) {\n        ${call}\n    }\n}\n`;
  const nodes = "use super::graph::Graph;\nimpl Graph {\n    pub(super) fn draw_nodes(&self) {}\n}\n";
  const cyclesWith = (call) =>
    cycles(rustUses(Object.entries({ "a/mod.rs": "", "a/graph.rs": graph(call), "a/nodes.rs": nodes })));
  for (const call of ["self.draw_nodes();", "Self::draw_nodes(self);", "other.draw_nodes();", "super::nodes::all();"])
    expect(cyclesWith(call), call).toEqual(["a/graph > a/nodes > a/graph"]);
  expect(cyclesWith("// self.draw_nodes();")).toEqual([]);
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
