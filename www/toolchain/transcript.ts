// What one run writes and how it ends, in either language.
import type { Fault, Run } from "./types";

/** The most that an answer may take, as in the command. */
export const MAX_OUTPUT_BYTES = 1 << 16;
/** Debugging may fill standard output while the answer goes to a file, so a run is stopped only here. */
const HOPELESS_BYTES = 16 * MAX_OUTPUT_BYTES;
/** A write takes long however short it is, so each counts as this much. */
const LEAST_WRITE_BYTES = 16;
const MAX_FILES = 16;

export const STANDARD_INPUT = "/dev/stdin";
export const STANDARD_OUTPUT = "/dev/stdout";
export const STANDARD_ERROR = "/dev/stderr";

const DEBUG_NAME = /(debug|dbg|trace|log|err)[^/]*$/i;
const ANSWER_NAME = /out|ans/i;
/** A volume and a cost. */
const ANSWER_SHAPE = /^\s*\S+\s+\S+\/\S+\s*$/;

/** The start and the end of a stream. */
class Capture {
  total = 0;
  effort = 0;
  private length = 0;
  private readonly kept = new Uint8Array(3 * MAX_OUTPUT_BYTES);

  add(bytes: Uint8Array): void {
    this.total += bytes.length;
    this.effort += Math.max(bytes.length, LEAST_WRITE_BYTES);
    for (let at = 0; at < bytes.length; at += MAX_OUTPUT_BYTES / 2) {
      const piece = bytes.subarray(at, at + MAX_OUTPUT_BYTES / 2);
      if (this.length + piece.length > this.kept.length) {
        this.kept.copyWithin(MAX_OUTPUT_BYTES, this.length - MAX_OUTPUT_BYTES, this.length);
        this.length = 2 * MAX_OUTPUT_BYTES;
      }
      this.kept.set(piece, this.length);
      this.length += piece.length;
    }
  }

  text(): string {
    return new TextDecoder().decode(this.kept.subarray(0, this.length));
  }
}

export class Transcript {
  private readonly started = performance.now();
  private readonly captures = new Map([STANDARD_OUTPUT, STANDARD_ERROR].map((name) => [name, new Capture()]));
  private outcome: Pick<Run, "ending" | "status" | "fault" | "milliseconds"> | null = null;

  constructor(readonly hasNoFiles = false) {}

  get milliseconds(): number {
    return performance.now() - this.started;
  }

  /** The way to write to a file of this name. */
  writer(name: string): (bytes: Uint8Array) => void {
    if (!this.hasNoFiles && !this.captures.has(name) && this.captures.size < MAX_FILES)
      this.captures.set(name, new Capture());
    const capture = this.captures.get(name);
    const mayFlood = ANSWER_NAME.test(name) && !DEBUG_NAME.test(name);
    return (bytes) => {
      // Destructors run while a stopped program unwinds, as they would not on a judge.
      if (this.outcome || !capture) return;
      capture.add(bytes);
      if (mayFlood && capture.total > MAX_OUTPUT_BYTES && capture.effort > HOPELESS_BYTES) this.stop("flooded");
    };
  }

  /** Only the first ending counts. */
  end(ending: Run["ending"], status = "", fault: Fault | null = null): void {
    this.outcome ??= { ending, status, fault, milliseconds: this.milliseconds };
  }

  /** Ends the run from within one of its imports. */
  stop(ending: Run["ending"], status = "", fault: Fault | null = null): never {
    this.end(ending, status, fault);
    throw new Error("The run is over");
  }

  exit(code: number): never {
    // A process keeps only the low byte.
    const status = code & 0xff;
    this.stop(status === 0 ? "exited" : "crashed", `exit code ${status}`);
  }

  /** Takes what came out of the wasm. Browsers word their traps differently. */
  endBy(thrown: unknown): void {
    const message = thrown instanceof Error ? thrown.message : String(thrown);
    if (/call stack|too much recursion/i.test(message)) this.end("tooDeep");
    else if (!(thrown instanceof WebAssembly.RuntimeError)) this.end("ourLimit", message);
    else if (/out of bounds/i.test(message)) this.end("crashed", "out-of-bounds memory access");
    else if (/by zero/i.test(message)) this.end("crashed", "division by zero");
    else this.end("crashed", /unreachable/i.test(message) ? "abort" : message);
  }

  finish(): Run {
    const outcome = this.outcome ?? { ending: "exited", status: "exit code 0", fault: null };
    const answer = this.answer();
    const isFlooded = outcome.ending === "exited" && answer && answer.total > MAX_OUTPUT_BYTES;
    return {
      milliseconds: this.milliseconds,
      ...outcome,
      ...(isFlooded && { ending: "flooded", status: "" }),
      output: answer?.text().slice(0, MAX_OUTPUT_BYTES) ?? "",
      errors: this.captures.get(STANDARD_ERROR)?.text() ?? "",
    };
  }

  /** The first that looks like an answer, or else the first that is not blank. A file named as a log comes last. */
  private answer(): Capture | undefined {
    const written = [...this.captures].filter(([name, capture]) => name !== STANDARD_ERROR && capture.text().trim());
    const likely = written.filter(([name]) => !DEBUG_NAME.test(name));
    const shaped = (some: typeof written) => some.find(([, capture]) => ANSWER_SHAPE.test(capture.text()));
    return (shaped(likely) ?? likely[0] ?? shaped(written))?.[1];
  }
}
