import { redo, undo } from "@codemirror/commands";
import { fit, pan, toggleFollow, zoom } from "./picture/camera";
import { editor } from "./state/editor";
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
  "?": () => document.querySelector("dialog")?.showModal(),
  "Mod+z": () => undo(editor),
  "Mod+Shift+z": () => redo(editor),
  "Mod+y": () => redo(editor),
};

/** Whether the focused element has a use of its own for the key. */
function isTaken({ target, key }: KeyboardEvent): boolean {
  if (!(target instanceof Element)) return false;
  const isTyping = target.closest(
    ".cm-editor, textarea, select, input:not([type=range], [type=checkbox]), dialog, .menu-list",
  );
  return Boolean(isTyping || (key === " " && target.closest("button, summary, [type=checkbox]")));
}

function nameOf({ key, ctrlKey, metaKey, shiftKey }: KeyboardEvent): string {
  const [hasMod, isCharacter] = [ctrlKey || metaKey, key.length === 1];
  // Some characters take Shift to type, so for a character alone it does not count.
  return `${hasMod ? "Mod+" : ""}${shiftKey && (hasMod || !isCharacter) ? "Shift+" : ""}${isCharacter ? key.toLowerCase() : key}`;
}

export function listenToKeys(): void {
  addEventListener("keydown", (event) => {
    const action = ACTIONS[nameOf(event)];
    if (!action || event.altKey || event.defaultPrevented || isTaken(event)) return;
    event.preventDefault();
    action();
  });
}
