import type {
  Edit,
  Export,
  Judge,
  JudgedRun,
  PlacedGrid,
  Refusal,
  Report,
  Run,
  TestEvent,
  TestSettings,
} from "../../pkg/gensokyo";

export type Job =
  | { kind: "prepare"; text: string }
  | { kind: "edit"; text: string; edit: Edit }
  | { kind: "round"; text: string }
  | { kind: "export"; text: string; what: Export }
  | { kind: "startTest"; settings: TestSettings }
  | { kind: "continueTest"; run: Run }
  | { kind: "testCases"; judge: Judge }
  | { kind: "judgeRun"; input: string; output: string };

export interface Results {
  prepare: Report;
  edit: string;
  round: string;
  export: string;
  startTest: TestEvent;
  continueTest: TestEvent;
  testCases: [input: string, answer: string][];
  judgeRun: JudgedRun;
}

export interface Progress {
  settled: number;
  breweries: number;
}

/** A text that looks like generators has a grid even so. */
export type Refused = Refusal & { grid?: PlacedGrid | null };

export type Outcome<T> =
  { kind: "done"; result: T } | { kind: "refused"; refusal: Refused } | { kind: "crashed" } | { kind: "cancelled" };

/** The compiled wasm goes along, in case the worker is new. Only a handle is copied. */
export type Request = Job & { module: WebAssembly.Module };

/** The refusal in something that the wasm threw, if that was about bad input. */
export function refusalIn(thrown: unknown): Refused | null {
  if (!(thrown instanceof Error) || thrown.name !== "ReadError") return null;
  const { line, column, length, reason, wording, mapping, isQuestion, grid } = thrown as Error & Refused;
  return { line, column, length, reason, wording, mapping, isQuestion, grid };
}
