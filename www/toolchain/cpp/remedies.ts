// Other readings of a program, for errors that its own judge would not have seen.
import { type Dialect, USUAL_STANDARD } from "./commands";
import type { CompilerError } from "./diagnostics";
import { withArraysZeroed, withoutClashes, withoutLastComma } from "./habits";
import { codeOf } from "./source";

/** How a program is given to Clang. */
export interface Reading extends Dialect {
  source: string;
  /** Whether it is rewritten to order its arguments and to size its `long` as g++ does. */
  followsGcc: boolean;
  /** The names that were changed in it, by their aliases. */
  originals: Record<string, string>;
}

type Remedy = (reading: Reading, errors: CompilerError[]) => Reading | null;

const lineOf = (source: string, { line }: CompilerError): string => codeOf(source).split("\n")[(line ?? 0) - 1] ?? "";

const patience: Remedy = (reading, errors) => {
  const isCut = errors.some(({ notes }) => notes.some((note) => /step limit|exceeds the limit/.test(note)));
  const needsConstant = errors.some(({ message }) => /variable length array|must have a constant size/.test(message));
  return !reading.isPatient && (isCut || needsConstant) ? { ...reading, isPatient: true } : null;
};

function rewriting(message: string, rewrite: (line: string) => string): Remedy {
  return (reading, errors) => {
    const faulty = errors.filter((error) => error.message.startsWith(message)).map(({ line }) => line);
    const lines = reading.source.split("\n").map((text, at) => (faulty.includes(at + 1) ? rewrite(text) : text));
    const source = lines.join("\n");
    return source === reading.source ? null : { ...reading, source };
  };
}

const CLASH = /is ambiguous|^redefinition|conflict|cannot be overloaded|follows non-static|previous declaration/;

/** For the program's own names that the library has too. On its judge the header was not included, or was older. */
const renaming: Remedy = (reading, errors) => {
  const clashes = errors.filter((error) => error.involvesLibrary && CLASH.test(error.message));
  const names = clashes.flatMap((error) => {
    const quoted = /^(?:reference to|call to|redefinition of) '(\w+)'/.exec(error.message)?.[1];
    return quoted ?? /^(?!operator\b)\w+/.exec(lineOf(reading.source, error).slice((error.column ?? 1) - 1))?.[0] ?? [];
  });
  const [source, originals] = withoutClashes(reading.source, [...new Set(names)]);
  return source === reading.source ? null : { ...reading, source, originals: { ...reading.originals, ...originals } };
};

const NEWER_WORDS = `
  concept requires consteval constinit char8_t ranges views span numbers format print println expected unreachable
  contains starts_with ends_with erase erase_if ssize midpoint lerp identity popcount count[lr]_(zero|one) rot[lr]
  has_single_bit bit_(width|ceil|floor|cast) (strong|weak|partial)_ordering (signed_|unsigned_)?integral floating_point
  same_as to_array to_underlying byteswap shift_(left|right) remove_cvref_t type_identity_t source_location \\w+_range
`;
const NEWER_CODE = new RegExp(`\\b(${NEWER_WORDS.trim().split(/\s+/).join("|")})\\b|<=>|\\bthis\\s+auto\\b`);
/** The last are for lambdas as comparators, and for `emplace_back` of a plain structure. */
const NEWER_ERROR =
  /C\+\+2|'auto' not allowed|constexpr|constant expression|deduc\w+ guide|\(lambda|no matching constructor/;

/** Another standard must have its library precompiled first, so it is tried only on a sign that it may help. */
const newerStandard: Remedy = (reading, [first]) => {
  if (!first || reading.standard !== USUAL_STANDARD) return null;
  const isNewer = NEWER_ERROR.test(first.message) || NEWER_CODE.test(lineOf(reading.source, first));
  return isNewer ? { ...reading, standard: "gnu++23" } : null;
};

const olderStandard: Remedy = (reading, [first]) => {
  const isOlder = first && /C\+\+17|^reference to .* is ambiguous/.test(first.message);
  return isOlder && reading.standard === USUAL_STANDARD ? { ...reading, standard: "gnu++14" } : null;
};

/** The cheapest come first. */
const REMEDIES = [
  rewriting("variable-sized object", withArraysZeroed),
  rewriting("expected member name", withoutLastComma),
  renaming,
  patience,
  newerStandard,
  olderStandard,
];

export function otherReadings(reading: Reading, errors: CompilerError[]): Reading[] {
  return REMEDIES.flatMap((remedy) => remedy(reading, errors) ?? []);
}
