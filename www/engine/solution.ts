// The last instance that was solved, and how the latest text is getting on.
import { batch, computed, signal } from "@preact/signals";
import { type Note, type Outline, prepare, type Report, Viewer, type Worded } from "../../pkg/gensokyo";
import type { Progress, Refused } from "./messages";
import { Runner } from "./runner";

export interface Solved {
  text: string;
  viewer: Viewer;
  outline: Outline;
  report: Omit<Report, "record">;
}

export type Status =
  | { kind: "current" | "cancelled" | "crashed" }
  | { kind: "solving"; progress?: Progress }
  | { kind: "refused"; refusal: Refused };

export const solved = signal<Solved | null>(null);
export const status = signal<Status>({ kind: "solving" });

export const isDispatch = computed(() => solved.value?.report.isDispatch ?? false);

/** With more breweries or stores than this, the page offers Find and starts with key moments. */
const SMALL = 16;
export const isLarge = computed(() => Math.max(countOf("brewery"), countOf("store")) > SMALL);

export function countOf(kind: "brewery" | "store"): number {
  return solved.value?.outline[kind === "brewery" ? "breweryNames" : "storeNames"].length ?? 0;
}

/** Those who bring generators or a sheet think in decimals, and contestants in fractions. */
const isInDecimals = (report: Solved["report"]): boolean => report.isDispatch || Boolean(report.mapping);
export const prefersDecimals = computed(() => solved.value !== null && isInDecimals(solved.value.report));

/** Whether a note changes what the answer means, and so stands beside it. */
export const isCaveat = ({ fact }: Worded<Note>): boolean => fact.kind === "linesIgnored";

/** The solution of a longer text is slow to receive, to unpack and to show, so the page gets a turn in between. */
const LONG_TEXT = 100_000;

const runner = new Runner();
/** Counts runs and cancellations, so that a run can tell whether it is still wanted. */
let latestRun = 0;

/** Supersedes any run before it. `onSolved` runs as the new solution takes the place of the old. */
export async function solve(text: string, onSolved: (previous: Solved | null) => void): Promise<void> {
  const run = ++latestRun;
  const giveWay = (): Promise<void> | false => text.length > LONG_TEXT && new Promise((turn) => setTimeout(turn));
  status.value = { kind: "solving" };
  const outcome = await runner.run({ kind: "prepare", text }, (progress) => {
    status.value = { kind: "solving", progress };
  });
  if (outcome.kind === "cancelled") return;
  if (outcome.kind !== "done") {
    status.value = outcome;
    return;
  }
  await giveWay();
  const next = run === latestRun && unpack(text, outcome.result);
  if (!next) return;
  await giveWay();
  if (run === latestRun) adopt(next, onSolved);
  else next.viewer.free();
}

/** For the first example, which is solved sooner than a worker is ready. */
export function solveHere(text: string, onSolved: () => void): void {
  const report = guarded(() => prepare(text, () => {}));
  const next = report && unpack(text, report);
  if (next) adopt(next, onSolved);
}

function unpack(text: string, { record, ...report }: Report): Solved | undefined {
  return guarded(() => {
    const viewer = new Viewer(record, isInDecimals(report));
    return { text, viewer, outline: viewer.outline(), report };
  });
}

function adopt(next: Solved, onSolved: (previous: Solved | null) => void): void {
  const previous = solved.peek();
  guarded(() => {
    batch(() => {
      solved.value = next;
      status.value = { kind: "current" };
      onSolved(previous);
    });
    previous?.viewer.free();
  });
}

export function cancel(): void {
  latestRun++;
  runner.cancel();
  status.value = { kind: "cancelled" };
}

/** After a trap the viewer cannot be trusted, or even freed. It is dropped, and the next solve makes another. */
function guarded<T>(use: () => T): T | undefined {
  try {
    return use();
  } catch (thrown) {
    console.error(thrown);
    // Not at once: this may be in the middle of a render.
    queueMicrotask(() => {
      solved.value = null;
      status.value = { kind: "crashed" };
    });
    return undefined;
  }
}

export function withViewer<T>(use: (viewer: Viewer) => T): T | undefined {
  const viewer = solved.value?.viewer;
  return viewer && guarded(() => use(viewer));
}
