// CPython, called directly and not through Pyodide's bridge. Its whole state is then its memory, which can be put back.
import { loadPyodide } from "pyodide";
import createModule from "pyodide/pyodide.asm.mjs";
import { compileNow, type Files, fileIn } from "../files";
import type { Emscripten, Imports, Settings } from "./emscripten";

/** Each may throw, which unwinds the interpreter past any `except`. */
export interface Watch {
  onGrowth(totalBytes: number): void;
  onExit(status: number): void;
  /** Called every few dozen loops and calls. */
  onTick(): void;
}

export interface Snapshot {
  memory: Uint8Array;
  stack: number;
}

/** The loader can only fetch, and the sandbox cannot, so its requests are answered from memory. */
function answerFetches(files: Files): void {
  self.fetch = async (address) => {
    const contents = fileIn(files, String(address).split("/").at(-1) ?? "");
    return new Response(contents, { headers: { "Content-Type": "application/wasm" } });
  };
}

/** The loader only logs that its wasm has failed, and then waits for ever. This rejects instead. */
function failureOfWasm(): Promise<never> {
  return new Promise((_, fail) => {
    WebAssembly.instantiateStreaming = async (response, imports) => {
      try {
        const module = compileNow(await (await response).arrayBuffer());
        return { module, instance: new WebAssembly.Instance(module, imports) };
      } catch (thrown) {
        fail(thrown);
        throw thrown;
      }
    };
    self.addEventListener("unhandledrejection", ({ reason }) => fail(reason));
  });
}

export class Interpreter {
  watch: Watch | null = null;
  module!: Emscripten;

  async start(files: Files): Promise<void> {
    answerFetches(files);
    const failure = failureOfWasm();
    const loading = loadPyodide({
      indexURL: "memory:/",
      packageBaseUrl: "memory:/",
      lockFileContents: new TextDecoder().decode(fileIn(files, "pyodide-lock.json")),
      createPyodideModule: async (given) => {
        const settings = given as unknown as Settings;
        const { instantiateWasm } = settings;
        settings.instantiateWasm = (imports, done) => instantiateWasm(this.watched(imports), done);
        const module = await createModule(settings);
        this.module = module;
        return module;
      },
    });
    await Promise.race([loading, failure]);
    this.module.HEAPU8[this.module._Py_EMSCRIPTEN_SIGNAL_HANDLING] = 1;
  }

  execute(code: string): void {
    if (this.module._PyRun_SimpleString(this.module.stringToNewUTF8(code)) !== 0) throw new Error(`${code} failed`);
  }

  snapshot(): Snapshot {
    const heapEnd = this.module._sbrk(0);
    return { memory: this.module.HEAPU8.slice(0, heapEnd), stack: this.module.stackSave() };
  }

  /** Memory that was added since is beyond the allocator's end again, so what it holds does not matter. */
  restore({ memory, stack }: Snapshot): void {
    this.module.HEAPU8.set(memory);
    this.module.stackRestore(stack);
  }

  private watched(imports: Imports): Imports {
    const precede = (table: Imports["env"], name: string, first: (value: number) => void) => {
      const original = table[name];
      if (!original) throw new Error(`Pyodide no longer imports ${name}`);
      const both = (value: number) => {
        first(value);
        return original(value);
      };
      table[name] = Object.assign(both, original);
    };
    precede(imports.env, "emscripten_resize_heap", (bytes) => this.watch?.onGrowth(bytes >>> 0));
    precede(imports.env, "_Py_CheckEmscriptenSignals_Helper", () => this.watch?.onTick());
    precede(imports.env, "exit", (status) => this.watch?.onExit(status));
    precede(imports.wasi_snapshot_preview1, "proc_exit", (status) => this.watch?.onExit(status));
    return imports;
  }
}
