export type Language = "cpp" | "python";

export type Progress = { stage: "fetching"; loaded: number; total: number } | { stage: "starting" | "compiling" };

/** A place in the user's source. Both count from 1, and a column counts UTF-16 units, as the editor does. */
export interface Place {
  line: number | null;
  column: number | null;
}

export const NOWHERE: Place = { line: null, column: null };

export interface Diagnostic extends Place {
  message: string;
}

/** Something that the program does here, and may not do on the judge. */
export interface Caveat extends Place {
  kind: "files" | "statics" | "uninitialised" | "clash" | "longDouble" | "long" | "argumentOrder";
  /** A name from the program, or a number of megabytes. It may be empty. */
  detail: string;
}

export interface Refusal {
  /** `ourLimit` is for what a judge has and this toolchain lacks, and `someJudges` for a header that few judges have. */
  kind: "compileError" | "ourLimit" | "someJudges";
  errors: Diagnostic[];
}

export type Built =
  | { kind: "ready"; program: Program; caveats: Caveat[] }
  | Refusal
  | { kind: "unavailable"; cause: "download" | "crashed" };

export interface Limits {
  /** On the wall clock, with any allowance for wasm already in it. */
  seconds: number;
  megabytes: number;
  /** As on the judge, where there is nothing to open. Otherwise any file holds the input, or may take the answer. */
  hasNoFiles?: boolean;
}

export const FAULT_KINDS = [
  "overflow",
  "narrowing",
  "index",
  "division",
  "shift",
  "noReturn",
  "assertion",
  "exception",
  "argumentOrder",
  "unsynced",
] as const;

export interface Fault extends Place {
  kind: (typeof FAULT_KINDS)[number];
  /** In the terms of the program's language, such as `int: 2147483647 + 1`. It may be empty. */
  detail: string;
}

export const ENDINGS = ["exited", "crashed", "timedOut", "flooded", "tooMuchMemory", "tooDeep", "ourLimit"] as const;

export interface Run {
  /** `exited` means with status 0. `tooDeep` means that the browser's own stack ran out. */
  ending: (typeof ENDINGS)[number];
  /** Such as `exit code 3` or `IndexError`. It is empty where the ending says all. */
  status: string;
  output: string;
  errors: string;
  milliseconds: number;
  fault: Fault | null;
}

/** Its calls are served in turn. They reject once the signal of its build has fired, which also ends its sandbox. */
export interface Program {
  /** Each run starts from a clean state. */
  run(input: string, limits: Limits): Promise<Run>;
  /** The distinct faults that a checked build of C++ meets, in order. It is compiled at the first call. */
  check(input: string, limits: Limits): Promise<Fault[]>;
  /**
   * The lines at which g++ does what the source does not seem to say, if the program is right on this input once they
   * do what they seem to.
   */
  surprises(input: string, answer: string, limits: Limits): Promise<Fault[]>;
}
