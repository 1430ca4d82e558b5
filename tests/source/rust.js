// Which Rust module uses which, read from the source as rustfmt lays it out.
import { posix } from "node:path";

/** The paths that one `use` names, with its braces multiplied out. */
function pathsIn(tree) {
  const inner = tree.match(/([\w:]*)\{([^{}]*)\}/);
  const items = (list) => list.split(",").filter(Boolean);
  if (!inner) return items(tree).map((path) => path.split("::"));
  const spread = items(inner[2]).map((item) => inner[1] + item);
  return pathsIn(tree.replace(inner[0], spread.join(",")));
}

const captures = (text, pattern) => [...text.matchAll(pattern)].map(([, captured]) => captured);
const codeOf = (text) => text.split("\nmod tests {")[0].replace(/\/\/.*/g, "");

/** For each module among the files, the modules that define what it uses or calls. A re-export is no use. */
export function rustUses(files) {
  const modules = new Map(files.map(([name, text]) => [name.replace(/(\/mod)?\.rs$/, ""), codeOf(text)]));
  const pathsOf = (module, pattern) =>
    captures(modules.get(module), pattern).flatMap((tree) => pathsIn(tree.replace(/ as \w+|\s/g, "")));
  const imported = (module) => pathsOf(module, /^\s*use ([^;]+);/gm);

  function home(module, [first, ...rest]) {
    if (first === "crate") return home("", rest);
    if (first === "super") return home(module.split("/").slice(0, -1).join("/"), rest);
    if (first === "self") return home(module, rest);
    if (modules.has(posix.join(module, first ?? "?"))) return home(posix.join(module, first), rest);
    const passedOn = module && pathsOf(module, /^pub\S* use ([^;]+);/gm).find((path) => path.at(-1) === first);
    return passedOn ? home(module, passedOn) : module;
  }

  // A type's methods may be in any file, and calling one takes no `use`.
  const blocks = [...modules].flatMap(([module, code]) =>
    [...code.matchAll(/^impl(?:<.*?>)? (?:(\S+) for )?(\w+).*\{\n([\s\S]*?)^\}/gm)].map(([, trait, name, body]) => {
      const owner = home(module, imported(module).find((path) => path.at(-1) === name) ?? []);
      const methods = trait ? [] : captures(body, /^ {4}pub\S* (?:async )?fn (\w+)/gm);
      return { module, name, type: `${owner}::${name}`, isAway: owner !== module, body, methods };
    }),
  );
  const definedNames = captures([...modules.values()].join(), /\bfn (\w+)/g);

  function called(module) {
    const onSelf = blocks
      .filter((block) => block.module === module)
      .flatMap(({ type, body }) => {
        const names = captures(body, /\b(?:self\s*\.|Self::)(\w+)[(),]/g);
        return blocks.filter((other) => other.type === type && other.methods.some((name) => names.includes(name)));
      });
    // Another value's type is not known here, so its method counts only if the file names that type, and no other
    // function has that name.
    const [code, names] = [modules.get(module), captures(modules.get(module), /\.(\w+)\(/g)];
    const isCalled = (method) =>
      names.includes(method) && definedNames.indexOf(method) === definedNames.lastIndexOf(method);
    const onOthers = blocks.filter(
      ({ isAway, name, methods }) => isAway && methods.some(isCalled) && new RegExp(`\\b${name}\\b`).test(code),
    );
    return [...onSelf, ...onOthers].map((block) => block.module);
  }

  function uses(module) {
    const spelledOut = pathsOf(module, /(?<!use |\(in )\b((?:crate|super)(?:::\w+)+)/g);
    const homes = [...imported(module), ...spelledOut].map((path) => home(module, path));
    return [...new Set([...homes, ...called(module)])].filter((used) => used && used !== module);
  }
  return new Map([...modules.keys()].map((module) => [module, uses(module)]));
}
