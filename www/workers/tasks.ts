/** Rejects as soon as the signal fires, whether or not the work heeds it. */
export function unlessAborted<Result>(work: Promise<Result>, signal: AbortSignal): Promise<Result> {
  return new Promise((resolve, reject) => {
    const abort = () => reject(signal.reason);
    if (signal.aborted) abort();
    signal.addEventListener("abort", abort);
    work.then(resolve, reject).finally(() => signal.removeEventListener("abort", abort));
  });
}

/** Starts each task once those before it have settled. */
export class Queue {
  private last: Promise<unknown> = Promise.resolve();

  add<Result>(task: () => Promise<Result>, signal?: AbortSignal): Promise<Result> {
    const result = this.last.then(() => {
      signal?.throwIfAborted();
      return task();
    });
    this.last = result.catch(() => {});
    return signal ? unlessAborted(result, signal) : result;
  }
}

/** A controller that also aborts when the signal does. */
export function lifetimeWithin(signal: AbortSignal): AbortController {
  const lifetime = new AbortController();
  if (signal.aborted) lifetime.abort(signal.reason);
  signal.addEventListener("abort", () => lifetime.abort(signal.reason), { signal: lifetime.signal });
  return lifetime;
}
