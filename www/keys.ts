import { fit, pan, toggleFollow, zoom } from "./picture/camera";
import { move, moveByRound, moveToEnd, togglePlay } from "./state/player";
import { deselect } from "./state/selection";

const PAN_PIXELS = 120;

const ACTIONS: Record<string, () => void> = {
  " ": togglePlay,
  ArrowRight: () => move(1),
  ArrowLeft: () => move(-1),
  "Shift+ArrowRight": () => moveByRound(1),
  "Shift+ArrowLeft": () => moveByRound(-1),
  Home: () => moveToEnd(-1),
  End: () => moveToEnd(1),
  "+": () => zoom(1.5),
  "=": () => zoom(1.5),
  "-": () => zoom(1 / 1.5),
  "0": fit,
  a: () => pan(PAN_PIXELS),
  d: () => pan(-PAN_PIXELS),
  f: toggleFollow,
  Escape: deselect,
};

/** Whether the focused element has a use of its own for the key. */
function isTaken({ target, key }: KeyboardEvent): boolean {
  if (!(target instanceof Element)) return false;
  const isTyping = target.closest(
    ".cm-editor, textarea, select, input:not([type=range], [type=checkbox]), dialog, .menu-list",
  );
  return Boolean(isTyping || (key === " " && target.closest("button, summary, [type=checkbox]")));
}

export function listenToKeys(): void {
  addEventListener("keydown", (event) => {
    const name = event.key.length === 1 ? event.key.toLowerCase() : (event.shiftKey ? "Shift+" : "") + event.key;
    const action = ACTIONS[name];
    if (!action || event.ctrlKey || event.metaKey || event.altKey || event.defaultPrevented || isTaken(event)) return;
    event.preventDefault();
    action();
  });
}
