// What the latest test found.
import { signal } from "@preact/signals";
import type { English, Judge, TestReport } from "../../../pkg/gensokyo";
import { keep, recallJson } from "../../storage/slots";
import type { Built, Caveat, Fault, Language } from "../../toolchain";

export interface Failure {
  kind: "failed";
  report: TestReport;
  english: English | null;
  /** The lines at which the smallest failure overflows, crashes or raises. */
  faults: Fault[];
  /** Whether the test had yet to finish looking for the cause. */
  isCutShort: boolean;
}

export type Finding =
  | Failure
  /** Its faults are what a checked build met on a few of the largest instances, though the answers were right. */
  | { kind: "passed"; count: number; faults: Fault[] }
  | { kind: "stopped"; count: number }
  | Exclude<Built, { kind: "ready" }>;

/** What was tested, and how. */
export interface Subject {
  source: string;
  language: Language;
  judge: Judge;
  caveats: Caveat[];
}

export const result = signal<(Finding & Subject) | null>(null);

/** A result from another build of the page may have another shape, and a test will soon give a new one. */
const BUILD = import.meta.url;

/** So that the report is still there after a visit to another page. */
export function keepResult(): void {
  keep("v5/result", JSON.stringify({ build: BUILD, result: result.peek() }));
}

export function recallResult(): void {
  const kept = Object(recallJson("v5/result"));
  if (kept.build === BUILD) result.value = kept.result;
}
