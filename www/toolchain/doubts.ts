// Why a program that has passed here may still fail on the judge.
import { blank } from "./cpp/source";
import { hasPrinted } from "./output";
import { type Caveat, type Fault, type Limits, NOWHERE, type Place, type Program } from "./types";

/** C++ leaves these undefined. A narrowed value is the same everywhere. */
const UNDEFINED: Fault["kind"][] = ["index", "overflow", "division", "shift", "noReturn"];
/** With no input to read, a program may well loop for ever. */
const SECONDS_WITHOUT_FILES = 2;
const OPENING = /\b(?:freopen|fopen|[io]?fstream)\s*[\w(]|\bopen\s*\(\s*[^\s\d]/;

/** The first line that opens a file, and is neither a comment nor under an `#if`. */
export function placeOfOpening(source: string): Place {
  const code = source.replace(/^[ \t]*(\/\/|#(?!\s*(define|if|endif))).*/gm, blank);
  for (const text of [code.replace(/^[ \t]*#\s*if[\s\S]*?#\s*endif/gm, blank), code]) {
    const at = text.split("\n").findIndex((line) => OPENING.test(line));
    if (at >= 0) return { line: at + 1, column: null };
  }
  return NOWHERE;
}

async function needsFiles(program: Program, input: string, limits: Limits): Promise<boolean> {
  const { output } = await program.run(input, limits);
  return !hasPrinted(await program.run(input, { ...limits, seconds: SECONDS_WITHOUT_FILES, hasNoFiles: true }), output);
}

/** `inputs` are a small instance, and then a few of the largest. */
export async function findDoubts(
  program: Program,
  source: string,
  inputs: string[],
  limits: Limits,
): Promise<{ caveats: Caveat[]; faults: Fault[] }> {
  const hasFiles = inputs[0] !== undefined && (await needsFiles(program, inputs[0], limits));
  const faults: Fault[] = [];
  for (const input of inputs) {
    const isNew = ({ kind, line }: Fault): boolean => !faults.some((old) => old.kind === kind && old.line === line);
    for (const fault of await program.check(input, limits))
      if (UNDEFINED.includes(fault.kind) && isNew(fault)) faults.push(fault);
  }
  return { caveats: hasFiles ? [{ kind: "files", detail: "", ...placeOfOpening(source) }] : [], faults };
}
