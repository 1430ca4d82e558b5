import init from "../../pkg/gensokyo";
import wasmUrl from "../../pkg/gensokyo_bg.wasm?url";
import type { ToWorker } from "./messages";
import SolverWorker from "./worker?worker";

/** Compiled once, and handed to every worker. */
let wasmModule: WebAssembly.Module;

export async function loadWasm(): Promise<void> {
  // Not streamed: streaming insists on the right content type, which many static hosts do not send.
  const response = await fetch(wasmUrl);
  wasmModule = await WebAssembly.compile(await response.arrayBuffer());
  await init({ module_or_path: wasmModule });
}

export function startWorker(): Worker {
  const worker = new SolverWorker();
  worker.postMessage({ kind: "load", module: wasmModule } satisfies ToWorker);
  return worker;
}
