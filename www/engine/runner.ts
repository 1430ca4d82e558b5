import { Remote } from "../workers/remote";
import { compiledWasm, takeWorker } from "./load";
import type { Job, Outcome, Progress, Request, Results } from "./messages";

/** Runs one job at a time in the solver's worker, and replaces the worker if a job is cancelled or crashes. */
export class Runner {
  private worker: Remote<Request> | null = null;
  private latest: AbortController | null = null;

  /** Cancels the job before it, if that is still running. */
  async run<J extends Job>(job: J, onProgress?: (progress: Progress) => void): Promise<Outcome<Results[J["kind"]]>> {
    this.cancel();
    this.latest = new AbortController();
    const { signal } = this.latest;
    try {
      if (!this.worker?.isReusable) this.worker = Remote.of(takeWorker());
      const onNote = (note: unknown): void => onProgress?.(note as Progress);
      const outcome = await this.worker.ask({ ...job, module: compiledWasm() }, { signal, onNote });
      return outcome as Outcome<Results[J["kind"]]>;
    } catch {
      return { kind: signal.aborted ? "cancelled" : "crashed" };
    }
  }

  cancel(): void {
    this.latest?.abort();
  }

  /** Ends the worker. The next job gets a new one. */
  retire(): void {
    this.worker?.end();
  }
}

/** In a worker of its own, which then ends. */
export async function runOnce<J extends Job>(job: J, signal?: AbortSignal): Promise<Outcome<Results[J["kind"]]>> {
  const runner = new Runner();
  signal?.addEventListener("abort", () => runner.cancel());
  const outcome = await runner.run(job);
  runner.retire();
  return outcome;
}
