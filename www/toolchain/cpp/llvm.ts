// Runs LLVM's tools, which are one WASI program, on files in memory. The page's build uses this too.
import { ConsoleStdout, Directory, File, OpenFile, PreopenDirectory, WASI } from "@bjorn3/browser_wasi_shim";
import type { Bytes, Files } from "../files";

export interface ToolResult {
  isDone: boolean;
  /** Its standard output and error together. */
  printed: string;
}

/** LLVM writes a few bytes at a time, and for each the shim would copy the whole file. */
class GrowingFile extends OpenFile {
  private room = new Uint8Array();

  override fd_write(bytes: Uint8Array) {
    const end = Number(this.file_pos) + bytes.length;
    if (end > this.room.length || this.file.data.buffer !== this.room.buffer) {
      this.room = new Uint8Array(2 * Math.max(end, this.file.data.length));
      this.room.set(this.file.data);
    }
    this.file.data = this.room.subarray(0, Math.max(end, this.file.data.length));
    return super.fd_write(bytes);
  }
}

class Root extends PreopenDirectory {
  override path_open(...request: Parameters<PreopenDirectory["path_open"]>) {
    const opened = super.path_open(...request);
    return opened.fd_obj instanceof OpenFile ? { ...opened, fd_obj: new GrowingFile(opened.fd_obj.file) } : opened;
  }
}

export class Llvm {
  private readonly root = new Root("/", new Map());

  constructor(
    private readonly module: WebAssembly.Module,
    files: Files,
  ) {
    for (const [path, contents] of files) this.write(path, contents);
  }

  write(path: string, contents: Bytes | string): void {
    const names = path.split("/");
    let folder = this.root.dir;
    for (const name of names.slice(0, -1)) {
      if (!folder.contents.has(name)) folder.contents.set(name, new Directory(new Map()));
      folder = folder.contents.get(name) as Directory;
    }
    // The constructor would copy the contents.
    const file = new File([]);
    file.data = typeof contents === "string" ? new TextEncoder().encode(contents) : contents;
    folder.contents.set(names.at(-1) ?? path, file);
  }

  has(name: string): boolean {
    return this.root.dir.contents.has(name);
  }

  /** A file in the top folder. */
  read(name: string): Bytes {
    const file = this.root.dir.contents.get(name);
    if (!(file instanceof File)) throw new Error(`${name} was not written`);
    return file.data.slice();
  }

  async run(command: string[]): Promise<ToolResult> {
    // Under WASI, Clang takes an old output for one that it may not write.
    if (command.includes("-o")) this.root.dir.contents.delete(command[command.indexOf("-o") + 1] ?? "");
    const decoder = new TextDecoder();
    let printed = "";
    const screen = new ConsoleStdout((bytes) => {
      printed += decoder.decode(bytes, { stream: true });
    });
    const streams = [new OpenFile(new File([])), screen, screen, this.root];
    const wasi = new WASI(["llvm", ...command], [], streams, { debug: false });
    const instance = new WebAssembly.Instance(this.module, { wasi_snapshot_preview1: wasi.wasiImport });
    const status = wasi.start(instance as unknown as Parameters<WASI["start"]>[0]);
    return { isDone: status === 0, printed };
  }
}
