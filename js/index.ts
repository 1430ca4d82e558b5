import type { Plan, Step } from "./wasm/gensokyo.js";
import load, * as wasm from "./wasm/gensokyo.js";

export type {
  BreweryPlan,
  Exact,
  Flow,
  GroupPlan,
  Hop,
  Id,
  Part,
  Plan,
  Quota,
  Step,
  StorePlan,
} from "./wasm/gensokyo.js";

/** What bad input throws. Its message names the place, what was expected and what was found. */
export interface ReadError extends Error {
  name: "ReadError";
  /** Both count from 1. */
  line: number;
  column: number;
}

interface Host {
  process?: { getBuiltinModule?: (name: "node:fs") => { readFileSync: (path: URL) => Uint8Array } };
}

let isLoaded = false;

/** Loads the solver. Call it once, before anything else. `source` is needed only if the .wasm file has been moved. */
export async function init(source?: string | URL | ArrayBuffer | Uint8Array): Promise<void> {
  const where = source ?? new URL("./wasm/gensokyo_bg.wasm", import.meta.url);
  // Asked for at run time, so that a bundler for the browser sees no import of Node's.
  const files = (globalThis as Host).process?.getBuiltinModule?.("node:fs");
  await load({
    module_or_path: files && where instanceof URL && where.protocol === "file:" ? files.readFileSync(where) : where,
  });
  isLoaded = true;
}

function checked(instance: string): string {
  if (!isLoaded) throw new Error("call `await init()` before using gensokyo");
  if (typeof instance !== "string")
    throw new TypeError("expected the instance as a string, in the text or the JSON form");
  return instance;
}

/** The judge's two lines, checked for optimality. */
export function answer(instance: string): string {
  return wasm.answer(checked(instance));
}

/** The whole plan, checked for optimality. */
export function solve(instance: string): Plan {
  return wasm.solve(checked(instance));
}

/** Solves lazily, a step at a time. Bad input throws here, and not at the first step. */
export function steps(instance: string): IterableIterator<Step> {
  const stepper = new wasm.Stepper(checked(instance));
  return (function* () {
    try {
      for (let step = stepper.advance(); step; step = stepper.advance()) yield step;
    } finally {
      stepper.free();
    }
  })();
}
