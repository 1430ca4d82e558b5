// The user's program: its text, its language, and saving both.
import { computed, effect, signal } from "@preact/signals";
import { warn } from "../../state/interface/notice";
import { hasCompilerWorked, keepProgram, noteCompiler, recallProgram, type SavedProgram } from "../../storage/programs";
import {
  type Built,
  build,
  type Language,
  obstacle,
  type Progress,
  recognise,
  warmUp,
  withoutLineNumbers,
} from "../../toolchain";
import { testing } from "../words";
import { colourAs, openEditor, replaceSource } from "./editor";

/** Judges take far less. */
const MAX_FILE_BYTES = 1 << 20;

export const source = signal("");
/** Set only if the user has overruled what was recognised. */
export const chosenLanguage = signal<Language | null>(null);
const fileName = signal("");
export const recognised = computed(() => recognise(unnumbered.value ?? source.value, fileName.value));
/** Nothing, if the program is in a language that cannot be run here, or in none that is known. */
export const language = computed(
  () => chosenLanguage.value ?? (recognised.value === "cpp" || recognised.value === "python" ? recognised.value : null),
);
/** The program without its line numbers, if it was pasted with them. */
export const unnumbered = computed(() => withoutLineNumbers(source.value));
export const mayRun = computed(() => language.value !== null && source.value.trim() !== "" && !obstacle());
export const isUnsaved = signal(false);

const newId = (): string => crypto.getRandomValues(new Uint32Array(2)).join("-");

/** Edits replace the saved program with this id. Each visit has its own, so that no tab overwrites another's. */
let id = newId();

function save(): void {
  isUnsaved.value = !keepProgram({ source: source.peek(), language: chosenLanguage.peek() }, id);
}

export function chooseLanguage(chosen: Language | null): void {
  chosenLanguage.value = chosen;
  save();
}

export function startProgram(): void {
  const saved = recallProgram();
  [source.value, chosenLanguage.value] = [saved?.source ?? "", saved?.language ?? null];
  openEditor(source.peek(), (text, isReplaced) => {
    if (isReplaced) {
      // The old program stays among the earlier ones. It may have come from another tab, which has changed it since.
      save();
      [id, chosenLanguage.value, fileName.value] = [newId(), null, ""];
    }
    source.value = text;
    save();
  });
  effect(() => colourAs(language.value));
  // Most of a first test is the toolchain starting, which need not wait for the click.
  language.subscribe((now) => {
    if (now && !obstacle() && (now !== "cpp" || hasCompilerWorked())) void warmUp(now);
  });
}

export async function buildProgram(
  { language, source }: { language: Language; source: string },
  onProgress: (progress: Progress) => void,
  signal: AbortSignal,
): Promise<Built> {
  if (language === "cpp") noteCompiler("starting");
  const built = await build(language, source, onProgress, signal);
  if (language === "cpp" && built.kind !== "unavailable") noteCompiler("worked");
  return built;
}

export function removeLineNumbers(): void {
  replaceSource(unnumbered.peek() ?? source.peek());
}

export function restoreProgram(program: SavedProgram): void {
  replaceSource(program.source);
  chooseLanguage(program.language);
}

/** UTF-16 by its mark, then UTF-8, and otherwise GB18030, which covers the GBK of Chinese editors. */
function decodeSource(bytes: Uint8Array): string {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return new TextDecoder("utf-16le").decode(bytes);
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return new TextDecoder("utf-16be").decode(bytes);
  try {
    return new TextDecoder("utf-8", { fatal: true }).decode(bytes);
  } catch {
    return new TextDecoder("gb18030").decode(bytes);
  }
}

export async function openProgram(file: File): Promise<void> {
  const refuse = (cause: "tooLarge" | "notText" | "unreadable"): void =>
    warn(() => `${file.name}: ${testing.value.program.refusals[cause]}`);
  if (file.size > MAX_FILE_BYTES) return refuse("tooLarge");
  const bytes = await file.arrayBuffer().catch(() => null);
  if (!bytes) return refuse("unreadable");
  const text = decodeSource(new Uint8Array(bytes));
  if (text.includes("\0")) return refuse("notText");
  replaceSource(text);
  fileName.value = file.name;
}
