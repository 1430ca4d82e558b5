// From source to wasm, with as many tries as it takes to read the program as its own judge would.
import type { Bytes } from "../files";
import { type Caveat, type Diagnostic, NOWHERE, type Refusal } from "../types";
import { withArgumentsFromTheRight } from "./argument-order";
import { blameFor } from "./blame";
import { caveatsOf, hasWiderFloats } from "./caveats";
import { CHECK_IMPORTS } from "./checks";
import {
  ASSEMBLY,
  assembleCommand,
  compileCommand,
  IMPORTS,
  linkCommand,
  PROGRAM,
  type Purpose,
  precompileCommand,
  precompiledFor,
  SOURCE,
  USUAL_STANDARD,
} from "./commands";
import { type CompilerError, compilerErrors, linkerErrors } from "./diagnostics";
import { forClang } from "./habits";
import { HOST_IMPORTS } from "./host";
import type { Llvm } from "./llvm";
import { otherReadings, type Reading } from "./remedies";
import { placeOfWord } from "./source";
import { staticsIn } from "./static-sizes";
import { withPrivateVariables, withStaticsMoved } from "./statics";
import { withWideLongs, withX86Precision } from "./widths";

export type Compiled = { kind: "compiled"; wasm: Bytes; reading: Reading; caveats: Caveat[] } | Refusal;

interface Attempt {
  reading: Reading;
  isDone: boolean;
  printed: string;
  errors: CompilerError[];
}

const MAX_REMEDIES = 6;
const MAX_ERRORS = 20;
/** More would not fit in wasm's 4 GB, beside the stack and the heap. No judge comes near. */
const MAX_STATIC_MEGABYTES = 3000;

function textOf({ source, followsGcc }: Reading, purpose: Purpose): string {
  if (!followsGcc) return source;
  return purpose === "naive" ? withWideLongs(source) : withArgumentsFromTheRight(withWideLongs(source));
}

async function attempt(llvm: Llvm, reading: Reading, purpose: Purpose): Promise<Attempt> {
  if (!llvm.has(precompiledFor(reading.standard))) await llvm.run(precompileCommand(reading.standard));
  llvm.write(SOURCE, textOf(reading, purpose));
  const { isDone, printed } = await llvm.run(compileCommand(reading, purpose));
  return { reading, isDone, printed, errors: compilerErrors(printed, reading.source) };
}

/** Whether Clang got further into the program, or as far with fewer errors. */
function isBetter(next: Attempt, old: Attempt): boolean {
  if (next.isDone) return true;
  // An alias that nothing declares shows that the name was not the program's own.
  if (next.errors.some(({ message }) => /undeclared identifier '\w*\$/.test(message))) return false;
  const gain = (next.errors[0]?.line ?? 0) - (old.errors[0]?.line ?? 0);
  return gain > 0 || (gain === 0 && next.errors.length < old.errors.length);
}

async function improve(llvm: Llvm, old: Attempt): Promise<Attempt | null> {
  for (const reading of otherReadings(old.reading, old.errors)) {
    const next = await attempt(llvm, reading, "plain");
    if (isBetter(next, old)) return next;
  }
  return null;
}

function withOriginalNames({ errors, reading }: Attempt): CompilerError[] {
  const restore = (message: string) => message.replace(/\w*\$\w*/g, (alias) => reading.originals[alias] ?? alias);
  return errors.map((error) => ({ ...error, message: restore(error.message) }));
}

function refusal(errors: Diagnostic[]): Refusal {
  const shown = errors.slice(0, MAX_ERRORS).map(({ line, column, message }) => ({ line, column, message }));
  return { kind: blameFor(errors), errors: shown };
}

async function link(
  llvm: Llvm,
  { reading, printed }: Attempt,
  purpose: Purpose,
  written = reading.source,
): Promise<Compiled> {
  const assembly = new TextDecoder().decode(llvm.read(ASSEMBLY));
  // The C library would let this pass, and trap at the start.
  if (!/^define .*@(main|__main_argc_argv)\(/m.test(assembly)) {
    return refusal([{ ...NOWHERE, message: "undefined symbol: main" }]);
  }
  const statics = staticsIn(assembly);
  if (statics.megabytes > MAX_STATIC_MEGABYTES) {
    const message = `the static arrays take ${statics.megabytes} MB, which is far more than a judge allows`;
    return refusal([{ ...placeOfWord(written, statics.largest), message }]);
  }
  const moved = withPrivateVariables(withStaticsMoved(assembly));
  llvm.write(ASSEMBLY, hasWiderFloats(written) ? moved : withX86Precision(moved));
  const assembled = await llvm.run(assembleCommand(purpose));
  if (!assembled.isDone) {
    // The program was sound C++, so it has asked for something that wasm lacks: most likely x86 assembly.
    const message = compilerErrors(assembled.printed, reading.source)[0]?.message ?? assembled.printed;
    return { kind: "ourLimit", errors: [{ ...placeOfWord(reading.source, "(__)?asm(__)?"), message }] };
  }
  llvm.write(IMPORTS, [...HOST_IMPORTS, ...CHECK_IMPORTS].join("\n"));
  const linked = await llvm.run(linkCommand(purpose));
  if (!linked.isDone) return refusal(linkerErrors(linked.printed, reading.source));
  const caveats = caveatsOf(written, reading, printed, statics);
  return { kind: "compiled", wasm: llvm.read(PROGRAM), reading, caveats };
}

async function bestAttempt(llvm: Llvm, first: Reading): Promise<Attempt> {
  let best = await attempt(llvm, first, "plain");
  for (let round = 0; round < MAX_REMEDIES && !best.isDone; round++) {
    const better = await improve(llvm, best);
    if (!better) break;
    best = better;
  }
  return best;
}

export async function compile(llvm: Llvm, written: string): Promise<Compiled> {
  const source = forClang(written);
  const usual = { source, standard: USUAL_STANDARD, isPatient: false, followsGcc: true, originals: {} };
  let best = await bestAttempt(llvm, usual);
  // An error may be the rewriting's, and one that is not is better told of the text as it was written.
  if (!best.isDone && textOf(usual, "plain") !== source)
    best = await bestAttempt(llvm, { ...usual, followsGcc: false });
  return best.isDone ? link(llvm, best, "plain", written) : refusal(withOriginalNames(best));
}

/** For a reading that has compiled before. */
export async function recompile(llvm: Llvm, reading: Reading, purpose: Purpose): Promise<Compiled> {
  const again = await attempt(llvm, reading, purpose);
  return again.isDone ? link(llvm, again, purpose) : refusal(again.errors);
}
