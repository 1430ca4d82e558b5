// How much memory a program's global variables take, going by LLVM's assembly text. Padding is left out.

export interface Statics {
  megabytes: number;
  /** The name of the largest. */
  largest: string;
}

const TYPE_TOKEN = /%(?:"[^"]*"|[\w.$-]+)|\[\d+ x|[\]{}]|\b(?:i\d+|fp128|double|float|ptr)\b/g;
const SCALAR_BYTES: Record<string, number> = { fp128: 16, double: 8, float: 4, ptr: 8 };

/** Of the type that a text starts with. */
function bytesOf(text: string, named: (name: string) => number): number {
  const open = [{ count: 1, bytes: 0 }];
  for (const [token] of text.matchAll(TYPE_TOKEN)) {
    if (token === "{" || token.startsWith("[")) {
      open.push({ count: Number(/\d+/.exec(token) ?? 1), bytes: 0 });
      continue;
    }
    const closed = token === "]" || token === "}" ? open.pop() : null;
    const scalar = () => SCALAR_BYTES[token] ?? Math.ceil(Number(token.slice(1)) / 8);
    const bytes = closed ? closed.count * closed.bytes : token.startsWith("%") ? named(token) : scalar();
    const outer = open.at(-1);
    if (!outer || open.length === 1) return bytes;
    outer.bytes += bytes;
  }
  return 0;
}

/** `_ZL3big` and `_ZZ4mainE3big` are both `big`. */
function sourceName(symbol: string): string {
  let [name, rest] = [symbol, symbol.startsWith("_Z") ? symbol : ""];
  for (let found = /\d+/.exec(rest); found; found = /\d+/.exec(rest)) {
    const start = found.index + found[0].length;
    [name, rest] = [rest.slice(start, start + Number(found[0])) || name, rest.slice(start + Number(found[0]))];
  }
  return name;
}

export function staticsIn(assembly: string): Statics {
  const types = new Map([...assembly.matchAll(/^(%.*?) = type (.*)$/gm)].map(([, name, type = ""]) => [name, type]));
  const named = (name: string): number => bytesOf(types.get(name) ?? "", named);
  const variables = [...assembly.matchAll(/^@"?(\w+)\S* = (?:\w+ )*global (.*)$/gm)];
  const sizes = variables.map(([, symbol = "", type = ""]) => ({ symbol, bytes: bytesOf(type, named) }));
  const [largest] = sizes.sort((one, other) => other.bytes - one.bytes);
  const bytes = sizes.reduce((sum, size) => sum + size.bytes, 0);
  return { megabytes: Math.round(bytes / 2 ** 20), largest: sourceName(largest?.symbol ?? "") };
}
