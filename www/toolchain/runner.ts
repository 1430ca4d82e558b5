// Runs a loaded program in one sandbox for as long as that lasts, and then in another.
import { Late, type Remote } from "../workers/remote";
import type { Limits, Run } from "./types";
import { runOf } from "./untrusted";

export interface RunRequest {
  kind: "run";
  input: string;
  limits: Limits;
}

/** For starting and loading, which take seconds even on a slow machine. */
export const START_SECONDS = 120;

/** Leaves time for the messages, and for a sandbox that can stop its program to do so and survive. */
const GRACE_SECONDS = 0.25;

export class Runner<Sandbox extends Remote<RunRequest>> {
  constructor(
    /** Gives a sandbox with the program loaded. */
    private readonly start: () => Promise<Sandbox>,
    private readonly signal: AbortSignal,
    public sandbox: Sandbox | null = null,
  ) {}

  /** It rejects if the sandbox fails, which is no fault of the program's. */
  async run(input: string, limits: Limits, onNote?: (note: unknown) => void): Promise<Run> {
    if (!this.sandbox || this.sandbox.isEnded) this.sandbox = await this.start();
    try {
      const asking = { seconds: limits.seconds + GRACE_SECONDS, signal: this.signal, onNote };
      const run = runOf(await this.sandbox.ask({ kind: "run", input, limits }, asking));
      return run.ending === "exited" && run.milliseconds > limits.seconds * 1000 ? { ...run, ending: "timedOut" } : run;
    } catch (thrown) {
      this.signal.throwIfAborted();
      if (!(thrown instanceof Late)) throw thrown;
      return {
        ending: "timedOut",
        status: "",
        output: "",
        errors: "",
        milliseconds: limits.seconds * 1000,
        fault: null,
      };
    }
  }
}
