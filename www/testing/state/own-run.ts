// One run of the program on the user's own input.
import { signal } from "@preact/signals";
import type { JudgedRun } from "../../../pkg/gensokyo";
import type { Outcome } from "../../engine/messages";
import { runOnce } from "../../engine/runner";
import { keepInput, recallInput } from "../../storage/programs";
import type { Built, Caveat, Language, Progress, Run } from "../../toolchain";
import { LIMITS } from "./limits";
import { buildProgram, language, mayRun, source } from "./program";

export type OwnRun = { source: string; input: string; language: Language } & (
  | Exclude<Built, { kind: "ready" }>
  | { kind: "ran"; run: Run; caveats: Caveat[]; judged: Outcome<JudgedRun> }
);

export const ownInput = signal("");
export const ownRun = signal<OwnRun | null>(null);
export const ownActivity = signal<Progress | { stage: "running" } | null>(null);

let latest: AbortController | null = null;

export function recallOwnInput(): void {
  ownInput.value = recallInput();
}

export function setOwnInput(input: string): void {
  ownInput.value = input;
  keepInput(input);
}

async function run(subject: Pick<OwnRun, "source" | "input" | "language">, signal: AbortSignal): Promise<OwnRun> {
  const built = await buildProgram(subject, (now) => (ownActivity.value = now), signal);
  if (built.kind !== "ready") return { ...subject, ...built };
  ownActivity.value = { stage: "running" };
  // A judge's input ends with a line break, and a program may count on it.
  const input = `${subject.input.trimEnd()}\n`;
  const run = await built.program.run(input, LIMITS[subject.language]);
  const judged = await runOnce({ kind: "judgeRun", input, output: run.output }, signal);
  return { ...subject, kind: "ran", run, caveats: built.caveats, judged };
}

export function stopOwnRun(): void {
  latest?.abort();
  ownActivity.value = null;
}

export async function startOwnRun(): Promise<void> {
  const chosen = language.peek();
  if (!chosen || !mayRun.peek()) return;
  stopOwnRun();
  const [subject, own] = [{ source: source.peek(), input: ownInput.peek(), language: chosen }, new AbortController()];
  [latest, ownRun.value, ownActivity.value] = [own, null, { stage: "starting" }];
  const found = await run(subject, own.signal).catch(
    (): OwnRun => ({ ...subject, kind: "unavailable", cause: "crashed" }),
  );
  if (own.signal.aborted) return;
  ownRun.value = found;
  // This closes the program too.
  stopOwnRun();
}
