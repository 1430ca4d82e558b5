// Python takes seconds to start, so a sandbox that a program is done with is kept for the next.

import type { Remote } from "../../workers/remote";
import { download } from "../download";
import { type Files, fileIn } from "../files";
import { START_SECONDS } from "../runner";
import { startSandbox } from "../sandbox";
import type { Progress } from "../types";
import type { PythonRequest } from "./python-worker";

export type Sandbox = Remote<PythonRequest>;

let files: Files | null = null;
let spare: Sandbox | null = null;
let earlyStart: Promise<void> | null = null;

async function start(onProgress: (progress: Progress) => void, signal: AbortSignal): Promise<Sandbox> {
  files ??= await download("python", onProgress, signal);
  onProgress({ stage: "starting" });
  const sandbox: Sandbox = startSandbox(fileIn(files, "python-worker.js"));
  await sandbox.ask({ kind: "start", files }, { seconds: START_SECONDS, signal });
  return sandbox;
}

export function giveBack(sandbox: Sandbox): void {
  if (sandbox.isReusable && !spare) spare = sandbox;
  else sandbox.end();
}

export async function warmUpPython(): Promise<void> {
  if (!files) earlyStart ??= start(() => {}, new AbortController().signal).then(giveBack, () => {});
  await earlyStart;
}

export async function takeSandbox(onProgress: (progress: Progress) => void, signal: AbortSignal): Promise<Sandbox> {
  if (!spare && earlyStart) onProgress({ stage: "starting" });
  await earlyStart;
  signal.throwIfAborted();
  const kept = spare;
  spare = null;
  return kept ?? start(onProgress, signal);
}
