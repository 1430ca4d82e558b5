// Compiling runs none of the user's code, so this worker needs no sandbox.

import { serve } from "../../workers/serve";
import type { Bytes, Files } from "../files";
import type { Purpose } from "./commands";
import { compile, recompile } from "./compile";
import { Llvm } from "./llvm";
import { locate } from "./locate";
import type { Reading } from "./remedies";

export type CompilerRequest =
  | { kind: "start"; module: WebAssembly.Module; files: Files }
  | { kind: "compile"; source: string }
  | { kind: "recompile"; reading: Reading; purpose: Purpose }
  | { kind: "locate"; wasm: Bytes; traces: number[][] };

let llvm: Llvm;

serve((request: CompilerRequest) => {
  switch (request.kind) {
    case "start":
      llvm = new Llvm(request.module, request.files);
      return null;
    case "compile":
      return compile(llvm, request.source);
    case "recompile":
      return recompile(llvm, request.reading, request.purpose);
    case "locate":
      return locate(llvm, request.wasm, request.traces);
  }
});
