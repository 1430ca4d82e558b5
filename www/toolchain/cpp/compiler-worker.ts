// Compiling runs none of the user's code, so this worker needs no sandbox.

import { serve } from "../../workers/serve";
import { type Bytes, compileNow, type Files } from "../files";
import type { Purpose } from "./commands";
import { compile, recompile } from "./compile";
import { Llvm } from "./llvm";
import { locate } from "./locate";
import type { Reading } from "./remedies";

export type CompilerRequest =
  | { kind: "start"; clang: Bytes | WebAssembly.Module; files: Files }
  | { kind: "compile"; source: string }
  | { kind: "recompile"; reading: Reading; purpose: Purpose }
  | { kind: "locate"; wasm: Bytes; traces: number[][] };

let llvm: Llvm;

serve((request: CompilerRequest) => {
  switch (request.kind) {
    case "start": {
      const module = request.clang instanceof Uint8Array ? compileNow(request.clang) : request.clang;
      llvm = new Llvm(module, request.files);
      return module;
    }
    case "compile":
      return compile(llvm, request.source);
    case "recompile":
      return recompile(llvm, request.reading, request.purpose);
    case "locate":
      return locate(llvm, request.wasm, request.traces);
  }
});
