// A program's files: whatever it opens to read is the input, and whatever it writes goes to the transcript.
import { ConsoleStdout, type Fd, File, OpenFile, PreopenDirectory, wasi } from "@bjorn3/browser_wasi_shim";
import { STANDARD_ERROR, STANDARD_INPUT, STANDARD_OUTPUT, type Transcript } from "../transcript";

class Written extends ConsoleStdout {
  /** To a terminal, the C library would write line by line. */
  override fd_fdstat_get() {
    const fdstat = new wasi.Fdstat(wasi.FILETYPE_REGULAR_FILE, 0);
    fdstat.fs_rights_base = BigInt(wasi.RIGHTS_FD_WRITE);
    return { ret: wasi.ERRNO_SUCCESS, fdstat };
  }
}

class AnyFolder extends PreopenDirectory {
  constructor(
    private readonly input: File,
    private readonly transcript: Transcript,
  ) {
    super("/", new Map());
  }

  override path_open(_lookup: number, path: string, flags: number) {
    const isWritten = flags & (wasi.OFLAGS_CREAT | wasi.OFLAGS_TRUNC);
    if (!isWritten && this.transcript.hasNoFiles && `/${path}` !== STANDARD_INPUT)
      return { ret: wasi.ERRNO_NOENT, fd_obj: null };
    const fd_obj = isWritten ? new Written(this.transcript.writer(`/${path}`)) : new OpenFile(this.input);
    return { ret: wasi.ERRNO_SUCCESS, fd_obj };
  }
}

/** By their descriptors. */
export function streamsFor(input: string, transcript: Transcript): Fd[] {
  const file = new File(new TextEncoder().encode(input), { readonly: true });
  const written = [STANDARD_OUTPUT, STANDARD_ERROR].map((name) => new Written(transcript.writer(name)));
  return [new OpenFile(file), ...written, new AnyFolder(file, transcript)];
}
