// Runs before every test file. The solver's worker is its real code, but in this thread.
import { Storage } from "happy-dom";
import { vi } from "vitest";

// From Node 25 on, Node's own would hide the stand-in browser's.
for (const area of ["localStorage", "sessionStorage"]) vi.stubGlobal(area, new Storage());

const worker = vi.hoisted(() => ({ answer: null, gate: null }));

vi.mock("../../www/workers/serve", () => ({
  serve: (answer) => Object.assign(worker, { answer }),
  sendNote() {},
}));

vi.mock("../../www/engine/load", () => ({
  compiledWasm: () => null,
  takeWorker: () =>
    Object.assign(new EventTarget(), {
      terminate() {},
      async postMessage(request) {
        try {
          await worker.gate?.(request);
          await new Promise((turn) => setTimeout(turn));
          this.onmessage?.({ data: { kind: "answer", value: worker.answer(request) } });
        } catch {
          this.dispatchEvent(new Event("error"));
        }
      },
    }),
}));

/** Each request to the worker first waits for this function, and the worker dies if it throws. */
export function beforeEachJob(gate) {
  worker.gate = gate;
}
