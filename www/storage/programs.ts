// The programs that the user has written or opened to be tested: this tab's, and a list of the latest from any tab.
import { keep, recall, recallJson } from "./slots";

export interface SavedProgram {
  source: string;
  /** The language that the user chose, if they overruled the one that was recognised. */
  language: "cpp" | "python" | null;
}

/** Later saves with the same `id` replace it. */
export interface ListedProgram extends SavedProgram {
  id: string;
  savedAt: number;
}

const MOST_KEPT = 20;
/** Programs with this share of their lines in common are versions of one. */
const ALIKE = 0.8;
const LEAST_COMPARED_LINES = 5;

function areVersions(one: string, other: string): boolean {
  const linesOf = (source: string) => new Set(source.split("\n").map((line) => line.trim()));
  const [ones, others] = [linesOf(one), linesOf(other)];
  const common = [...ones].filter((line) => others.has(line)).length;
  return common >= Math.max(LEAST_COMPARED_LINES, ALIKE * Math.max(ones.size, others.size));
}

function programIn(value: unknown): SavedProgram | null {
  const { source, language } = Object(value);
  if (typeof source !== "string") return null;
  return { source, language: language === "cpp" || language === "python" ? language : null };
}

/** The latest is first. */
export function listPrograms(): ListedProgram[] {
  return [recallJson("v4/programs")].flat().flatMap((value) => {
    const [program, { id, savedAt }] = [programIn(value), Object(value)];
    return program ? { ...program, id: String(id), savedAt: Number(savedAt) } : [];
  });
}

/** This tab's program. A new tab starts from the latest of any tab. */
export const recallProgram = (): SavedProgram | null =>
  programIn(recallJson("v4/program")) ?? listPrograms()[0] ?? null;

/** Tells whether the browser took it. If it did not, all that was saved before is still there. */
export function keepProgram(program: SavedProgram, id: string): boolean {
  const isInTab = keep("v4/program", JSON.stringify(program));
  if (!program.source.trim()) return isInTab;
  const others = listPrograms().filter((it) => it.id !== id && it.source !== program.source);
  // Of its own earlier versions only the latest stays, or they would push all other programs out.
  const outdated = others.filter(({ source }) => areVersions(source, program.source)).slice(1);
  const kept = others.filter((other) => !outdated.includes(other));
  const list = [{ ...program, id, savedAt: Date.now() }, ...kept].slice(0, MOST_KEPT);
  return keep("v4/programs", JSON.stringify(list)) && isInTab;
}

/** The instance on which this tab's program last failed. */
export const recallFailure = (): string | null => recall("v4/failure") || null;
export const keepFailure = (input: string | null): boolean => keep("v4/failure", input ?? "");

/** What this tab's program is run on, when the user gives the input. */
export const recallInput = (): string => recall("v5/input") ?? "";
export const keepInput = (input: string): boolean => keep("v5/input", input);

/** Whether Clang worked when it was last started in this browser. On a phone it can take the whole tab down. */
export const hasCompilerWorked = (): boolean => recall("v5/compiler") === "worked";
export const noteCompiler = (state: "starting" | "worked"): boolean => keep("v5/compiler", state);
