// The page's handle on Clang. It holds the module, so a worker that is ended takes no compiled code with it.

import { type Remote, startWorker } from "../../workers/remote";
import { Queue } from "../../workers/tasks";
import { download } from "../download";
import { type Bytes, type Files, fileIn } from "../files";
import type { Place, Progress } from "../types";
import type { Purpose } from "./commands";
import type { Compiled } from "./compile";
import type { CompilerRequest } from "./compiler-worker";
import type { Reading } from "./remedies";

const COMPILE_SECONDS = 180;

export class Compiler {
  private readonly queue = new Queue();
  private worker: Remote<CompilerRequest> | null = null;

  constructor(
    /** As bytes, until a worker has compiled them. */
    private clang: Bytes | WebAssembly.Module,
    readonly files: Files,
  ) {}

  compile(source: string, signal: AbortSignal): Promise<Compiled> {
    return this.ask({ kind: "compile", source }, signal);
  }

  recompile(reading: Reading, purpose: Purpose, signal: AbortSignal): Promise<Compiled> {
    return this.ask({ kind: "recompile", reading, purpose }, signal);
  }

  locate(wasm: Bytes, traces: number[][], signal: AbortSignal): Promise<Place[]> {
    return this.ask({ kind: "locate", wasm, traces }, signal);
  }

  private ask<Answer>(request: CompilerRequest, signal: AbortSignal): Promise<Answer> {
    const asking = { seconds: COMPILE_SECONDS, signal };
    // Nothing stops the start, or the next request would have to compile Clang all over again.
    const starting = { ...asking, signal: new AbortController().signal };
    return this.queue.add(async () => {
      if (!this.worker || this.worker.isEnded) {
        this.worker = startWorker(fileIn(this.files, "compiler-worker.js"));
        const module = await this.worker.ask({ kind: "start", clang: this.clang, files: this.files }, starting);
        this.clang = module as WebAssembly.Module;
      }
      return (await this.worker.ask(request, asking)) as Answer;
    }, signal);
  }
}

/** A browser compiles each part of Clang when it is first used, and this uses the usual ones. */
const EXERCISE = `
  int main() {
    std::vector<long long> numbers(9);
    for (auto& number : numbers) std::cin >> number;
    std::sort(numbers.begin(), numbers.end());
    std::cout << numbers[0] / numbers[1];
  }
`;

let warm: Compiler | null = null;
let wasAskedFor = false;
let earlyStart: Promise<Compiler | null> | null = null;
let exercise: AbortController | null = null;

async function start(onProgress: (progress: Progress) => void, signal: AbortSignal): Promise<Compiler> {
  const files = await download("cpp", onProgress, signal);
  onProgress({ stage: "starting" });
  const clang = fileIn(files, "llvm.wasm");
  files.delete("llvm.wasm");
  warm ??= new Compiler(clang, files);
  return warm;
}

export async function warmUpCompiler(): Promise<void> {
  if (wasAskedFor || exercise) return;
  exercise = new AbortController();
  earlyStart = start(() => {}, new AbortController().signal).catch(() => null);
  const compiler = await earlyStart;
  await compiler?.compile(EXERCISE, exercise.signal).catch(() => {});
}

export async function startCompiler(onProgress: (progress: Progress) => void, signal: AbortSignal): Promise<Compiler> {
  wasAskedFor = true;
  exercise?.abort();
  if (!warm && earlyStart) onProgress({ stage: "starting" });
  return warm ?? (await earlyStart) ?? start(onProgress, signal);
}
