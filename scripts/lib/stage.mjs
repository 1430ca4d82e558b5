// A line for each stage of the work. What its programs print is shown only if one fails.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { constants, setPriority } from "node:os";
import { root, stop } from "./run.mjs";

const DOT_MILLISECONDS = 3000;

let isInStage = false;
const running = new Set();
process.on("exit", () => {
  for (const child of running) child.kill();
});

/** A stage within another has no line of its own. */
export async function stage(title, work) {
  if (isInStage) return work();
  isInStage = true;
  const [started, dots] = [Date.now(), setInterval(() => process.stdout.write("."), DOT_MILLISECONDS)];
  process.stdout.write(`» ${title} .`);
  try {
    return await work();
  } finally {
    clearInterval(dots);
    isInStage = false;
    console.log(` ${Math.round((Date.now() - started) / 1000)} s`);
  }
}

/** Whether a program worked, and all that it printed. One that `givesWay` gets the time that the others leave. */
export async function attempt(command, args, { givesWay = false, ...options } = {}) {
  const [child, chunks] = [spawn(command, args, { cwd: root, stdio: ["ignore", "pipe", "pipe"], ...options }), []];
  for (const stream of [child.stdout, child.stderr]) stream.on("data", (chunk) => chunks.push(chunk));
  if (givesWay && child.pid) setPriority(child.pid, constants.priority.PRIORITY_LOW);
  running.add(child);
  const [status] = await once(child, "close").catch((error) => [error]);
  running.delete(child);
  return { isDone: status === 0, output: status instanceof Error ? status.message : String(Buffer.concat(chunks)) };
}

export async function quietly(command, args, { advice = "", ...options } = {}) {
  const { isDone, output } = await attempt(command, args, options);
  if (isDone) return;
  // Exiting at once could cut a long output short.
  await new Promise((written) => process.stderr.write(`\n\n${output}`, written));
  stop(`This failed: ${[command, ...args].join(" ")}\n${advice}`);
}
