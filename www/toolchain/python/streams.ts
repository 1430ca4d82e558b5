// A program's files: whatever it opens to read is the input, and whatever it writes goes to the transcript.
import { STANDARD_ERROR, STANDARD_INPUT, STANDARD_OUTPUT, type Transcript } from "../transcript";
import type { FileSystem } from "./emscripten";

export const DRIVER_FOLDER = "/driver";
const INPUT = `${DRIVER_FOLDER}/input`;
const OUTPUT = `${DRIVER_FOLDER}/output`;
const MISSING = `${DRIVER_FOLDER}/missing`;
const REAL_PATH = new RegExp(`^(/lib/|${DRIVER_FOLDER}/|/dev/(null|u?random)$)`);

const [READ_ONLY, WRITE_ONLY, CREATE, DIRECTORY] = [0, 1, 0o100, 0o200000];
const UNUSED_MAJOR_NUMBER = 200;

export class Streams {
  private transcript: Transcript | null = null;

  constructor(private readonly system: FileSystem) {
    system.mkdir(DRIVER_FOLDER);
    const device = system.makedev(UNUSED_MAJOR_NUMBER, 0);
    system.registerDevice(device, {
      write(stream, heap, offset, length) {
        stream.sink?.(new Uint8Array(heap.buffer, heap.byteOffset + offset, length));
        return length;
      },
    });
    system.mkdev(OUTPUT, device);

    const open = system.open.bind(system);
    system.open = (path, flags, mode) => {
      const isReal = typeof path !== "string" || typeof flags !== "number" || flags & DIRECTORY || REAL_PATH.test(path);
      if (isReal) return open(path, flags, mode);
      const isMissing = this.transcript?.hasNoFiles && path !== STANDARD_INPUT;
      if (!(flags & (WRITE_ONLY | CREATE))) return open(isMissing ? MISSING : INPUT, READ_ONLY);
      return Object.assign(open(OUTPUT, WRITE_ONLY), { sink: this.transcript?.writer(path) });
    };
    // A folder would outlast its run, and every path opens without one.
    system.mkdir = () => {};
  }

  reset(input: string, transcript: Transcript): void {
    const { system } = this;
    this.transcript = transcript;
    for (const stream of system.streams) if (stream) system.close(stream);
    system.chdir("/tmp");
    system.writeFile(INPUT, input);
    // They take the lowest descriptors: 0, 1 and 2.
    system.open(INPUT, READ_ONLY);
    system.open(STANDARD_OUTPUT, WRITE_ONLY);
    system.open(STANDARD_ERROR, WRITE_ONLY);
  }
}
