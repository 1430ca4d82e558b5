// Sends each fault on as it is met, since the run may never end.
import { sendNote } from "../../workers/serve";
import type { Fault } from "../types";

export interface Finding {
  fault: Fault;
  /** Offsets in the wasm, for a fault that does not know its line. */
  trace: number[];
}

export const MAX_FINDINGS = 16;
/** Taking a trace is slow, and a faulty loop would ask for millions. */
const MAX_TRACES = 2000;

/** Chromium and Firefox write an offset after each wasm frame. Safari does not, and so gives no line. */
export function traceOf(error: Error): number[] {
  return [...(error.stack ?? "").matchAll(/wasm-function\[\d+\]:(0x[\da-f]+)/g)].map(([, offset]) => Number(offset));
}

export class Findings {
  private readonly seen = new Set<string>();
  private traces = 0;

  trace(): number[] | null {
    return this.traces++ < MAX_TRACES ? traceOf(new Error()) : null;
  }

  add(fault: Fault, trace: number[] = []): void {
    // Further out, a recursion would make each trace differ.
    const key = [fault.kind, fault.line, fault.column, ...new Set(trace)].join();
    if (this.seen.has(key) || this.seen.size >= 4 * MAX_FINDINGS) return;
    this.seen.add(key);
    sendNote({ fault, trace } satisfies Finding);
  }
}
