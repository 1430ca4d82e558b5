// Compiles and runs a contestant's program in the browser.

import { unlessAborted } from "../workers/tasks";
import { buildCpp } from "./cpp/build";
import { warmUpCompiler } from "./cpp/compiler";
import { DownloadFailure, isKept } from "./download";
import { buildPython } from "./python/build";
import { warmUpPython } from "./python/sandboxes";
import type { Built, Language, Progress } from "./types";

export { findDoubts } from "./doubts";
export { downloadBytes, isKept } from "./download";
export { withoutLineNumbers } from "./line-numbers";
export { obstacle } from "./obstacle";
export { recognise } from "./recognise";
export type { Built, Caveat, Diagnostic, Fault, Language, Limits, Program, Progress, Run } from "./types";

/** Starts a toolchain that was kept from an earlier visit, so that the first build is quicker. It fetches nothing. */
export async function warmUp(language: Language): Promise<void> {
  if (import.meta.env.MODE === "single-file" || !(await isKept(language))) return;
  await (language === "cpp" ? warmUpCompiler : warmUpPython)();
}

/** It rejects only on abort. */
export async function build(
  language: Language,
  source: string,
  onProgress: (progress: Progress) => void,
  signal: AbortSignal,
): Promise<Built> {
  // Tested in this form, so that the bundler leaves all the rest out of the single file.
  if (import.meta.env.MODE === "single-file") return { kind: "unavailable", cause: "download" };
  const text = source.replace(/^\uFEFF/, "").replace(/\r\n?/g, "\n");
  const report = (progress: Progress) => signal.aborted || onProgress(progress);
  try {
    signal.throwIfAborted();
    return await unlessAborted((language === "cpp" ? buildCpp : buildPython)(text, report, signal), signal);
  } catch (thrown) {
    signal.throwIfAborted();
    console.warn(thrown);
    return { kind: "unavailable", cause: thrown instanceof DownloadFailure ? "download" : "crashed" };
  }
}
