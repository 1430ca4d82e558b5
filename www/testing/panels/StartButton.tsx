import type { JSX } from "preact";
import { mayRun } from "../state/program";
import { testing } from "../words";

interface Props {
  label: string;
  isPrimary?: boolean;
  isRunning: boolean;
  start(): void;
  stop(): void;
}

/** It turns into Stop while the work is under way. */
export function StartButton({ label, isPrimary, isRunning, start, stop }: Props): JSX.Element {
  return (
    <button
      type="button"
      class={isPrimary ? "primary pill" : "pill"}
      disabled={!isRunning && !mayRun.value}
      // The second click of a double click would undo the first.
      onClick={({ detail }) => detail > 1 || (isRunning ? stop() : start())}
    >
      {isRunning ? testing.value.program.stop : label}
    </button>
  );
}
