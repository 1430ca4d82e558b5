import type { Built, Progress } from "../types";
import { startCompiler } from "./compiler";
import { CppProgram } from "./program";

export async function buildCpp(
  source: string,
  onProgress: (progress: Progress) => void,
  signal: AbortSignal,
): Promise<Built> {
  const compiler = await startCompiler(onProgress, signal);
  onProgress({ stage: "compiling" });
  const compiled = await compiler.compile(source, signal);
  if (compiled.kind !== "compiled") return compiled;
  const program = new CppProgram(compiler, compiled.reading, compiled.wasm, signal);
  return { kind: "ready", program, caveats: compiled.caveats };
}
