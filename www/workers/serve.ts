// A worker's end of what remote.ts asks.

export function sendNote(value: unknown): void {
  postMessage({ kind: "note", value });
}

export function serve<Request>(answer: (request: Request) => unknown): void {
  const reply = async (request: Request): Promise<void> => {
    try {
      postMessage({ kind: "answer", value: await answer(request) });
    } catch (thrown) {
      postMessage({ kind: "failure", value: String(thrown) });
    }
  };
  // The page hears of an error in a worker, but not of a rejected promise.
  self.onmessage = ({ data }: MessageEvent<Request>) => reply(data).catch(reportError);
  self.onmessageerror = () => postMessage({ kind: "failure", value: "The worker could not read its request" });
}
