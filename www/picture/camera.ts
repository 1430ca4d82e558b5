import type { Viewer } from "../../pkg/gensokyo";
import { withViewer } from "../engine/solution";
import { showView, view } from "../state/position";
import { follows } from "../storage/settings";
import { repaint, size } from "./renderer";

/** Steering by hand ends following. */
function steer(change: (viewer: Viewer) => void): void {
  follows.value = false;
  withViewer(change);
  repaint();
}

export const zoom = (factor: number, x = size.peek().width / 2): void => steer((viewer) => viewer.zoom(factor, x));
export const pan = (pixels: number): void => steer((viewer) => viewer.pan(pixels));
export const fit = (): void => steer((viewer) => viewer.fit());
export const revealSelection = (): void => steer((viewer) => viewer.reveal());

export function toggleFollow(): void {
  if (follows.peek()) {
    fit();
  } else {
    follows.value = true;
    showView(view.peek());
  }
}
