import { Queue } from "../../workers/tasks";
import { Runner, START_SECONDS } from "../runner";
import type { Built, Program, Progress } from "../types";
import { refusalOf } from "../untrusted";
import { giveBack, type Sandbox, takeSandbox } from "./sandboxes";

function load(sandbox: Sandbox, source: string, signal: AbortSignal): Promise<unknown> {
  return sandbox.ask({ kind: "load", source }, { seconds: START_SECONDS, signal });
}

function programIn(first: Sandbox, source: string, signal: AbortSignal): Program {
  const queue = new Queue();
  const restart = async () => {
    const sandbox = await takeSandbox(() => {}, signal);
    await load(sandbox, source, signal);
    return sandbox;
  };
  const runner = new Runner(restart, signal, first);
  signal.addEventListener("abort", () => runner.sandbox && giveBack(runner.sandbox));
  return {
    run: (input, limits) => queue.add(() => runner.run(input, limits), signal),
    check: async () => [],
    surprises: async () => [],
  };
}

export async function buildPython(
  source: string,
  onProgress: (progress: Progress) => void,
  signal: AbortSignal,
): Promise<Built> {
  const sandbox = await takeSandbox(onProgress, signal);
  onProgress({ stage: "compiling" });
  const refusal = refusalOf(await load(sandbox, source, signal));
  if (!refusal) return { kind: "ready", program: programIn(sandbox, source, signal), caveats: [] };
  giveBack(sandbox);
  return refusal;
}
