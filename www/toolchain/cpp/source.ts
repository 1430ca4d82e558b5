// Reading C++ just far enough to tell code from comments and literals.
import { NOWHERE, type Place } from "../types";

const NOT_CODE = new RegExp(
  [
    /\/\/(?:\\\n|[^\n])*/,
    /\/\*[\s\S]*?\*\//,
    /#[ \t]*include[ \t]*<[^>\n]*>/,
    /\bR"([^(\s"]{0,16})\([\s\S]*?\)\1"/,
    /"(?:\\[\s\S]|[^"\\\n])*"/,
    /'(?:\\.|[^'\\\n])*'/,
    // Matched only so that the quotes of 1'000'000 open no literal.
    /\b\d\w*(?:'\w+)+/,
  ]
    .map((pattern) => pattern.source)
    .join("|"),
  "g",
);

/** Spaces in its place, so that no line or column moves. */
export const blank = (text: string): string => text.replace(/[^\n]/g, " ");

/** With comments, literals and included names blanked, and all else in its place. */
export function codeOf(source: string): string {
  return source.replace(NOT_CODE, (text) => (/^\d/.test(text) ? text : blank(text)));
}

export function replaceStrings(source: string, change: (literal: string) => string): string {
  return source.replace(NOT_CODE, (text) => (text.startsWith('"') ? change(text) : text));
}

/** The pattern must have the `g` flag. */
export function replaceInCode(
  source: string,
  pattern: RegExp,
  replacement: string | ((text: string) => string),
): string {
  let [result, end] = ["", 0];
  for (const match of codeOf(source).matchAll(pattern)) {
    result += source.slice(end, match.index);
    result +=
      typeof replacement === "string"
        ? replacement
        : replacement(source.slice(match.index, match.index + match[0].length));
    end = match.index + match[0].length;
  }
  return result + source.slice(end);
}

/** Of the same length. */
export function withoutComments(source: string): string {
  return source.replace(NOT_CODE, (text) => (text.startsWith("/") ? blank(text) : text));
}

export function placeAt(source: string, index: number): Place {
  const before = source.slice(0, index).split("\n");
  return { line: before.length, column: (before.at(-1)?.length ?? 0) + 1 };
}

export function placeOfWord(source: string, word: string): Place {
  const index = codeOf(source).search(new RegExp(`\\b${word}\\b`));
  return index < 0 ? NOWHERE : placeAt(source, index);
}

/** Clang counts columns in bytes of UTF-8. */
export function inCharacters<Placed extends Place>(source: string, placed: Placed): Placed {
  const text = source.split("\n")[(placed.line ?? 0) - 1];
  if (text === undefined) return { ...placed, ...NOWHERE };
  if (!placed.column) return { ...placed, column: null };
  const before = new TextEncoder().encode(text).subarray(0, placed.column - 1);
  return { ...placed, column: new TextDecoder().decode(before).length + 1 };
}
