// The page's end of a worker that answers one request at a time. serve.ts is the other end.

export class Late extends Error {}

interface Asking {
  /** With none, it may take as long as it needs. */
  seconds?: number;
  signal: AbortSignal;
  /** Told what the worker sends ahead of its answer. */
  onNote?: (note: unknown) => void;
}

export class Remote<Request> {
  isEnded = false;
  private isBusy = false;

  constructor(
    private readonly port: Worker | MessagePort,
    private readonly dispose: () => void,
  ) {}

  static of<Request>(worker: Worker): Remote<Request> {
    return new Remote(worker, () => worker.terminate());
  }

  get isReusable(): boolean {
    return !this.isEnded && !this.isBusy;
  }

  /** Wasm cannot be interrupted, so a worker that is late, fails or is aborted is ended. */
  ask(request: Request, { seconds, signal, onNote }: Asking): Promise<unknown> {
    const listening = new AbortController();
    let timer: number | undefined;
    this.isBusy = true;
    const answer = new Promise((resolve, reject) => {
      signal.throwIfAborted();
      signal.addEventListener("abort", () => reject(signal.reason), { signal: listening.signal });
      for (const failure of ["error", "messageerror"])
        this.port.addEventListener(failure, () => reject(new Error("The worker failed")), { signal: listening.signal });
      if (seconds !== undefined) timer = setTimeout(() => reject(new Late()), Math.min(seconds * 1000, 2 ** 31 - 1));
      this.port.onmessage = ({ data }: MessageEvent) => {
        if (data?.kind === "note") onNote?.(data.value);
        else if (data?.kind === "answer") resolve(data.value);
        else reject(new Error(typeof data?.value === "string" ? data.value : "The worker failed"));
      };
      this.port.postMessage(request);
    });
    return answer
      .catch((thrown: unknown) => {
        this.end();
        throw thrown;
      })
      .finally(() => {
        this.isBusy = false;
        this.port.onmessage = null;
        listening.abort();
        clearTimeout(timer);
      });
  }

  end(): void {
    this.isEnded = true;
    this.dispose();
  }
}

/** A worker with the page's own rights, for code that is ours. */
export function startWorker<Request>(script: BlobPart): Remote<Request> {
  const address = URL.createObjectURL(new Blob([script], { type: "text/javascript" }));
  const worker = new Worker(address);
  return new Remote(worker, () => {
    worker.terminate();
    URL.revokeObjectURL(address);
  });
}
