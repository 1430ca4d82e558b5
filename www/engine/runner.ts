import { startWorker } from "./load";
import type { FromWorker, Job, Outcome, Progress, Results, ToWorker } from "./messages";

/** Runs one job at a time in a worker. Wasm cannot be interrupted, so to stop a job is to replace its worker. */
export class Runner {
  private worker: Worker | null = null;
  private settle: ((outcome: Outcome<never>) => void) | null = null;

  /** Cancels the job before it, if that is still running. */
  run<J extends Job>(job: J, onProgress?: (progress: Progress) => void): Promise<Outcome<Results[J["kind"]]>> {
    this.cancel();
    return new Promise((resolve) => {
      this.settle = resolve;
      try {
        const worker = this.worker ?? this.spawn();
        worker.onmessage = ({ data }: MessageEvent<FromWorker>) => {
          if (data.kind === "progress") onProgress?.(data);
          else this.finish(data as Outcome<never>);
        };
        worker.postMessage(job satisfies ToWorker);
      } catch {
        this.finish({ kind: "crashed" });
      }
    });
  }

  cancel(): void {
    if (this.settle) this.finish({ kind: "cancelled" });
  }

  private spawn(): Worker {
    this.worker = startWorker();
    this.worker.onerror = this.worker.onmessageerror = () => this.finish({ kind: "crashed" });
    return this.worker;
  }

  /** Ends the worker. The next job gets a new one. */
  retire(): void {
    if (!this.worker) return;
    this.worker.onmessage = this.worker.onerror = this.worker.onmessageerror = null;
    this.worker.terminate();
    this.worker = null;
  }

  private finish(outcome: Outcome<never>): void {
    if (outcome.kind === "crashed" || outcome.kind === "cancelled") this.retire();
    this.settle?.(outcome);
    this.settle = null;
  }
}
