// What a program that compiles here may do otherwise on the judge.
import type { Caveat, Place } from "../types";
import { placesOfOrderedCalls } from "./argument-order";
import type { Reading } from "./remedies";
import { codeOf, inCharacters, placeOfWord } from "./source";
import type { Statics } from "./static-sizes";
import { withWideLongs } from "./widths";

/** Some judges count a static array whether it is used or not. */
const MAX_STATIC_MEGABYTES = 256;
const UNINITIALISED = /^program\.cpp:(\d+):(\d+): warning: variable '(\w+)' is uninitialized when used here/gm;
/** With these, `long double` cannot be rounded as on the judge, or tells the program that it is wider. */
const PRECISION =
  "(__float128|LDBL_(EPSILON|DIG|MANT_DIG)|numeric_limits\\s*<\\s*long\\s+double\\s*>\\s*::\\s*epsilon)";

const caveat = (kind: Caveat["kind"], place: Place, detail = ""): Caveat => ({ kind, detail, ...place });

export const hasWiderFloats = (source: string): boolean => /\b__float128\b/.test(codeOf(source));

/** For a program that did not compile once it was rewritten to do as g++ does. */
function unfollowed(source: string): Caveat[] {
  const [lines, widened] = [source.split("\n"), withWideLongs(source).split("\n")];
  const firstLong = lines.findIndex((line, at) => line !== widened[at]);
  return [
    ...(firstLong >= 0 ? [caveat("long", { line: firstLong + 1, column: null })] : []),
    ...placesOfOrderedCalls(source).map((place) => caveat("argumentOrder", place)),
  ];
}

/** `printed` is what the compiler said. */
export function caveatsOf(written: string, reading: Reading, printed: string, statics: Statics): Caveat[] {
  const caveats = reading.followsGcc ? [] : unfollowed(written);
  if (statics.megabytes > MAX_STATIC_MEGABYTES)
    caveats.push(caveat("statics", placeOfWord(written, statics.largest), String(statics.megabytes)));
  for (const [, line, column, name] of printed.matchAll(UNINITIALISED))
    caveats.push(caveat("uninitialised", inCharacters(written, { line: Number(line), column: Number(column) }), name));
  // Otherwise the judge's library may not have the name in sight.
  if (/^\s*#\s*include\s*[<"]bits\/stdc\+\+\.h/m.test(written))
    for (const name of Object.values(reading.originals))
      caveats.push(caveat("clash", placeOfWord(written, name), name));
  const precision = placeOfWord(written, PRECISION);
  if (precision.line && /\blong\s+double\b/.test(codeOf(written))) caveats.push(caveat("longDouble", precision));
  return caveats;
}
