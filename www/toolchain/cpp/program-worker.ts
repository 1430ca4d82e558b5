// Runs a compiled program in the sandbox. Each run is a new instance, with memory of its own.
import { WASI } from "@bjorn3/browser_wasi_shim";
import { serve } from "../../workers/serve";
import { type Bytes, compileNow } from "../files";
import type { RunRequest } from "../runner";
import { Transcript } from "../transcript";
import { NOWHERE, type Run } from "../types";
import { checkImports } from "./checks";
import { Findings, traceOf } from "./findings";
import { hostImports } from "./host";
import { Memory } from "./memory";
import { streamsFor } from "./streams";

export type ProgramRequest = { kind: "load"; wasm: Bytes } | RunRequest;

type Exports = { memory: WebAssembly.Memory; __run_program(): void };

let module: WebAssembly.Module;

function load(wasm: Bytes): void {
  // Chromium's 10 frames may all lie inside the library.
  Object.assign(Error, { stackTraceLimit: 40 });
  module = compileNow(wasm);
}

/** Large arrays can push the heap past 2 GB, where the shim would take an address for a negative number. */
function withUnsignedArguments({ wasiImport }: WASI): WebAssembly.ModuleImports {
  const unsigned = (value: number | bigint) => (typeof value === "number" ? value >>> 0 : value);
  const calls = Object.entries(wasiImport).map(([name, call]) => [
    name,
    (...values: (number | bigint)[]) => call(...values.map(unsigned)),
  ]);
  return Object.fromEntries(calls);
}

function run({ input, limits }: RunRequest): Run {
  const [transcript, findings] = [new Transcript(limits.hasNoFiles), new Findings()];
  const wasi = new WASI(["program"], [], streamsFor(input, transcript), { debug: false });
  const memory = new Memory(() => wasi.inst.exports.memory);
  const exports = new WebAssembly.Instance(module, {
    wasi_snapshot_preview1: { ...withUnsignedArguments(wasi), proc_exit: (code: number) => transcript.exit(code) },
    env: { ...hostImports(memory, transcript, findings, limits), ...checkImports(memory, findings) },
  }).exports as Exports;
  wasi.inst = { exports };
  try {
    exports.__run_program();
  } catch (thrown) {
    transcript.endBy(thrown);
    if (thrown instanceof WebAssembly.RuntimeError && /out of bounds/i.test(thrown.message)) {
      findings.add({ kind: "index", detail: "", ...NOWHERE }, traceOf(thrown));
    }
  }
  return transcript.finish();
}

serve((request: ProgramRequest) => (request.kind === "load" ? load(request.wasm) : run(request)));
