// On the judge `long` has 64 bits, and `long double` 64 bits of precision. Here they have 32 and 113.
import { replaceInCode, replaceStrings } from "./source";

const NUMBER_TYPE = /\b(?:(?:long|unsigned|signed|int|double|const|volatile)\b[ \t]*)+/g;
const LONG_LITERAL = /(?<![\w.]|[\d.]e[+-])(?:0x[\da-f']+|\d[\d']*)(?:u?l|lu)\b/gi;
const LONG_FUNCTION = /\b(?:atol|labs|stou?l|strtou?l|lround|__builtin_(?:clz|ctz|popcount|ffs|parity)l)\b/g;

/** Makes each `long` a `long long`, with its literals, limits, functions and formats. */
export function withWideLongs(source: string): string {
  const isLong = (type: string): boolean => type.match(/\blong\b/g)?.length === 1 && !type.includes("double");
  const changes: [RegExp, (text: string) => string][] = [
    [NUMBER_TYPE, (type) => (isLong(type) ? type.replace("long", "long long") : type)],
    [LONG_LITERAL, (literal) => literal.replace(/l/i, "$&$&")],
    [LONG_FUNCTION, (name) => (name.startsWith("l") ? `l${name}` : `${name}l`)],
    [/\bU?LONG_M(?:AX|IN)\b/g, (name) => name.replace("L", "LL")],
  ];
  const widened = changes.reduce((text, [pattern, change]) => replaceInCode(text, pattern, change), source);
  // With no long in the program, `%lu` is for a size, which has 32 bits here too.
  if (widened === source) return source;
  return replaceStrings(widened, (literal) => literal.replace(/(%[-+ 0-9*]*)l([diux])/g, "$1ll$2"));
}

/** It rounds the 112 bits of a fraction to 63, with ties to even. */
const ROUNDING = `
define internal fp128 @__as_on_x86(fp128 %exact) {
  %bits = bitcast fp128 %exact to i128
  %kept = lshr i128 %bits, 49
  %odd = and i128 %kept, 1
  %nearly_half = add i128 %odd, ${2 ** 48 - 1}
  %raised = add i128 %bits, %nearly_half
  %cut = and i128 %raised, -${2 ** 49}
  %rounded = bitcast i128 %cut to fp128
  ret fp128 %rounded
}
`;
const INEXACT =
  /^ {2}%([\w.]+) = (f(?:add|sub|mul|div) (?:[a-z]+ )*fp128 .*|[su]itofp .* to fp128\b.*|(?:tail )?call (?:[\w()]+ )*fp128 @.*)$/gm;

/** Rounds each result of the program's own `long double` arithmetic as x86 does, by editing LLVM's assembly text. */
export function withX86Precision(assembly: string): string {
  const rounded = assembly.replace(INEXACT, (_, name: string, operation: string) => {
    const location = /, !dbg !\d+/.exec(operation)?.[0] ?? "";
    return `  %exact.${name} = ${operation}\n  %${name} = call fp128 @__as_on_x86(fp128 %exact.${name})${location}`;
  });
  return rounded === assembly ? assembly : rounded + ROUNDING;
}
