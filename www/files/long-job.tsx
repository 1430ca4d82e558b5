// Work on a file or for the clipboard that may take long. A notice shows how far it is, and offers Cancel.
import { type Signal, signal } from "@preact/signals";
import type { JSX } from "preact";
import { solved } from "../engine/solution";
import { type Notice, notice } from "../state/interface/notice";
import type { Words } from "../words";

/** How long a job may go on before the page gets a turn. */
const TURN_MILLISECONDS = 30;

export class LongJob {
  /** From 0 to 1. Nothing, until it is known. */
  readonly share = signal<number | null>(null);
  private readonly cancelling = new AbortController();
  private readonly start = solved.peek();
  private turnBegan = performance.now();
  private stagesDone = 0;

  constructor(private readonly stages: number) {}

  get signal(): AbortSignal {
    return this.cancelling.signal;
  }

  cancel(): void {
    this.cancelling.abort();
  }

  /** Gives the page a turn if one is due. Throws if the job has been cancelled, or its instance has been replaced. */
  async giveWay(): Promise<void> {
    if (performance.now() - this.turnBegan > TURN_MILLISECONDS) {
      await new Promise((turn) => setTimeout(turn));
      this.turnBegan = performance.now();
    }
    if (solved.peek() !== this.start) this.cancel();
    this.signal.throwIfAborted();
  }

  /** One stage of the job: makes something of each slice of `count` things. */
  async inSlices<T>(count: number, length: number, make: (from: number, to: number) => T | Promise<T>): Promise<T[]> {
    const made: T[] = [];
    for (let from = 0; from < count; from += length) {
      this.share.value = (this.stagesDone + from / count) / this.stages;
      await this.giveWay();
      made.push(await make(from, Math.min(from + length, count)));
    }
    this.stagesDone++;
    await this.giveWay();
    return made;
  }
}

const Bar = ({ share, label }: { share: Signal<number | null>; label: string }): JSX.Element =>
  share.value === null ? (
    <progress key="unknown" aria-label={label} />
  ) : (
    <progress aria-label={label} value={share.value} />
  );

/** Nothing, if it was cancelled. `stages` is how often the work calls `inSlices`. */
export async function runLongJob<T>(
  title: (words: Words) => string,
  stages: number,
  work: (job: LongJob) => Promise<T>,
): Promise<T | null> {
  const job = new LongJob(stages);
  const working: Notice = {
    say: (words) => [title(words), " ", <Bar key="bar" share={job.share} label={title(words)} />],
    action: { label: (words) => words.instance.cancel, run: () => job.cancel() },
  };
  notice.value = working;
  try {
    return await work(job);
  } catch (thrown) {
    if (thrown !== job.signal.reason) throw thrown;
    return null;
  } finally {
    if (notice.peek() === working) notice.value = null;
  }
}
