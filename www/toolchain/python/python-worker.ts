// Runs Python in the sandbox. Every program starts from one snapshot, and every run of it from another.

import { serve } from "../../workers/serve";
import { type Files, fileIn } from "../files";
import type { RunRequest } from "../runner";
import { Transcript } from "../transcript";
import type { Limits, Run } from "../types";
import { Interpreter, type Snapshot, type Watch } from "./interpreter";
import { DRIVER_FOLDER, Streams } from "./streams";

export type PythonRequest = { kind: "start"; files: Files } | { kind: "load"; source: string } | RunRequest;

const TICKS_PER_LOOK_AT_THE_CLOCK = 64;

const python = new Interpreter();
let streams: Streams;
let started: Snapshot;
let loaded: Snapshot;

async function start(files: Files): Promise<void> {
  await python.start(files);
  streams = new Streams(python.module.FS);
  python.module.FS.writeFile(`${DRIVER_FOLDER}/contest_driver.py`, fileIn(files, "driver.py"));
  python.execute(`import sys; sys.path[0] = "${DRIVER_FOLDER}"; import contest_driver; del sys.path[0]`);
  started = python.snapshot();
}

function drive(step: "prepare" | "run"): unknown {
  python.execute(`contest_driver.${step}()`);
  return JSON.parse(python.module.FS.readFile(`${DRIVER_FOLDER}/report.json`, { encoding: "utf8" }));
}

/** Gives a refusal, or null. */
function load(source: string): unknown {
  python.restore(started);
  streams.reset("", new Transcript());
  python.module.FS.writeFile(`${DRIVER_FOLDER}/program.py`, source);
  const refusal = drive("prepare");
  loaded = python.snapshot();
  return refusal;
}

/** Stopping a slow program from within spares a new start of Python, which takes seconds. */
function watchOver(transcript: Transcript, limits: Limits): Watch {
  let ticks = 0;
  return {
    onGrowth(totalBytes) {
      if (totalBytes - loaded.memory.length > limits.megabytes * 2 ** 20) transcript.stop("tooMuchMemory");
    },
    onExit: (status) => transcript.exit(status),
    onTick() {
      const isLate = ++ticks % TICKS_PER_LOOK_AT_THE_CLOCK === 0 && transcript.milliseconds > limits.seconds * 1000;
      if (isLate) transcript.stop("timedOut");
    },
  };
}

function run({ input, limits }: RunRequest): Run {
  python.restore(loaded);
  const transcript = new Transcript(limits.hasNoFiles);
  streams.reset(input, transcript);
  python.watch = watchOver(transcript, limits);
  try {
    const { ending, status, fault } = drive("run") as Run;
    transcript.end(ending, status, fault);
  } catch (thrown) {
    transcript.endBy(thrown);
  }
  python.watch = null;
  return transcript.finish();
}

serve((request: PythonRequest) => {
  if (request.kind === "start") return start(request.files);
  return request.kind === "load" ? load(request.source) : run(request);
});
