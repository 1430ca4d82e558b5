import type { Target, Viewer } from "../../pkg/gensokyo";
import { withViewer } from "../engine/solution";
import { selected } from "../state/interface/selection";
import { showsNetwork } from "../state/playback/network";
import { isSteered, showView, view } from "../state/playback/position";
import { follows } from "../storage/settings";
import { repaint, size } from "./renderer";

/** Steering by hand ends following. The network chooses what it shows, and has no camera. */
function steer(change: (viewer: Viewer) => void): void {
  if (showsNetwork.peek()) return;
  [follows.value, isSteered.value] = [false, true];
  withViewer(change);
  repaint();
}

export const zoom = (factor: number, x = size.peek().width / 2): void => steer((viewer) => viewer.zoom(factor, x));
export const pan = (pixels: number): void => steer((viewer) => viewer.pan(pixels));
export const fit = (): void => steer((viewer) => viewer.fit());

export function revealSelection(): void {
  withViewer((viewer) => viewer.reveal());
  repaint();
}

export function toggleFollow(): void {
  if (showsNetwork.peek()) return;
  if (follows.peek()) {
    fit();
  } else {
    follows.value = true;
    showView(view.peek());
  }
}

/** Selects something that was named, and not pointed at, and so may be out of view. */
export function choose(target: Target): void {
  selected.value = target;
  revealSelection();
}
