// Reads what Clang and the linker print.
import { type Diagnostic, NOWHERE } from "../types";
import { SOURCE } from "./commands";
import { inCharacters, placeOfWord } from "./source";

export interface CompilerError extends Diagnostic {
  /** Whether it, or one of its notes, points into the library. */
  involvesLibrary: boolean;
  notes: string[];
}

const MESSAGE = /^(?:(.+?):(\d+):(\d+): )?(?:fatal )?(error|warning|note): (.*)$/;
/** Clang words this as the warning that it usually is. */
const ODD_SPACE = "a no-break or other unusual space, as web pages have, which g++ refuses";
const INCLUSION = new RegExp(`^In file included from ${SOURCE}:(\\d+):`);

/** An error inside a template or a header is placed at the line of the program that led there. */
export function compilerErrors(printed: string, source: string): CompilerError[] {
  const errors: CompilerError[] = [];
  let [includedAt, isWarning] = [NOWHERE, false];
  for (const text of printed.split("\n")) {
    const inclusion = INCLUSION.exec(text);
    if (inclusion) includedAt = { line: Number(inclusion[1]), column: null };
    const [, file, line, column, level, message] = MESSAGE.exec(text) ?? [];
    if (!message || message.startsWith("too many errors")) continue;
    if (level !== "note") isWarning = level === "warning";
    if (isWarning) continue;
    const worded = message.startsWith("treating Unicode character as whitespace") ? ODD_SPACE : message;
    if (level === "error") errors.push({ ...includedAt, message: worded, involvesLibrary: false, notes: [] });
    else errors.at(-1)?.notes.push(message);
    includedAt = NOWHERE;
    const error = errors.at(-1);
    if (!error) continue;
    if (file !== SOURCE) error.involvesLibrary = true;
    else if (error.column === null) Object.assign(error, { line: Number(line), column: Number(column) });
  }
  return errors.map((error) => inCharacters(source, error));
}

export function linkerErrors(printed: string, source: string): Diagnostic[] {
  const messages = [...printed.matchAll(/^wasm-ld: error: (?:\S+: )?(.*)$/gm)].map(([, message = ""]) => message);
  return [...new Set(messages)].map((message) => {
    const name = /^undefined symbol: [^(]*?(\w+)(?:[(<].*)?$/.exec(message)?.[1];
    return { ...(name ? placeOfWord(source, name) : NOWHERE), message: message.replace("__wrap_", "") };
  });
}
