export type Bytes = Uint8Array<ArrayBuffer>;

/** Contents by path. */
export type Files = Map<string, Bytes>;

export function fileIn(files: Files, path: string): Bytes {
  const contents = files.get(path);
  if (!contents) throw new Error(`${path} is missing`);
  return contents;
}

/** For a worker. In Firefox 115, `WebAssembly.compile` may never finish. */
export const compileNow = (wasm: BufferSource): WebAssembly.Module => new WebAssembly.Module(wasm);
