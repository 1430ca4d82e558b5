import init from "../../pkg/gensokyo";
import wasmUrl from "../../pkg/gensokyo_bg.wasm?url";
import SolverWorker from "./worker?worker";

/** Compiled once, and handed to every worker. */
let wasmModule: WebAssembly.Module;
/** Started while the wasm is on its way, so that the first job need not wait for another script. */
let earlyWorker: Worker | null = null;

export function startWorkerEarly(): void {
  try {
    earlyWorker = new SolverWorker();
    earlyWorker.onerror = () => {
      earlyWorker = null;
    };
  } catch {
    // The first job tries again, and reports the failure.
  }
}

/**
 * Compiling as it arrives needs this content type, which many static hosts do not send. A response that has it is
 * left alone, because the browser keeps compiled code for the next visit only under the response's own address.
 */
function withWasmType(response: Response): Response {
  const type = "application/wasm";
  if (response.headers.get("content-type") === type) return response;
  return new Response(response.body, { headers: { "content-type": type } });
}

async function count({ body }: Response, onProgress: (bytes: number) => void): Promise<void> {
  const reader = body?.getReader();
  let bytes = 0;
  for (let piece = await reader?.read(); piece?.value; piece = await reader?.read()) {
    bytes += piece.value.length;
    onProgress(bytes);
  }
}

/** `onProgress` is told how many bytes have arrived, as they are after unpacking. */
export async function loadWasm(onProgress: (bytes: number) => void): Promise<void> {
  const response = await fetch(wasmUrl);
  // If the line breaks, compiling fails too.
  count(response.clone(), onProgress).catch(() => {});
  wasmModule = await WebAssembly.compileStreaming(withWasmType(response));
  await init({ module_or_path: wasmModule });
}

export const compiledWasm = (): WebAssembly.Module => wasmModule;

export function takeWorker(): Worker {
  const worker = earlyWorker ?? new SolverWorker();
  earlyWorker = null;
  return worker;
}
