// The move that the picture is making.
import { signal } from "@preact/signals";
import { reducesMotion } from "../storage/settings";

export const FRAME_MILLISECONDS = 16;

export const motion = signal({ start: 0, milliseconds: 0 });

/** Call when the viewer has begun a move. */
export function animate(milliseconds: number): void {
  motion.value = { start: performance.now(), milliseconds: reducesMotion.peek() ? 0 : milliseconds };
}
