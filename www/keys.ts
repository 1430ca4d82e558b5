import { characterOf } from "./display/keyboard";
import { fit, pan, toggleFollow, zoom } from "./picture/camera";
import { showHelp } from "./state/interface/help";
import { isPresenting, present, stopPresenting } from "./state/interface/presenting";
import { deselect } from "./state/interface/selection";
import { move, moveByRound, moveToEnd, togglePlay } from "./state/playback/player";
import { startFinding, toggleNetwork } from "./state/playback/tools";
import { redoChange, undoChange } from "./state/text/edit-queue";
import { dispatch, nudgeDemand } from "./state/what-if/demand";
import { isEmbedded } from "./storage/address";

const PAN_PIXELS = 120;

type Actions = Record<string, () => void>;

const ON_STAGE: Actions = {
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
  n: toggleNetwork,
  Escape: deselect,
};

const ON_PAGE: Actions = {
  ...ON_STAGE,
  p: present,
  "/": startFinding,
  "?": showHelp,
  "Mod+z": undoChange,
  "Mod+Shift+z": redoChange,
  "Mod+y": redoChange,
};

/** A clicker sends one of these pairs. */
const PRESENTING: Actions = {
  ...ON_STAGE,
  PageDown: () => move(1),
  PageUp: () => move(-1),
  ArrowDown: () => move(1),
  ArrowUp: () => move(-1),
  p: stopPresenting,
  Escape: stopPresenting,
};

/** The dispatch view has no steps, so the keys that would step move the demand. */
const IN_DISPATCH: Actions = {
  " ": () => {},
  ArrowRight: () => nudgeDemand(1),
  ArrowLeft: () => nudgeDemand(-1),
  "Shift+ArrowRight": () => nudgeDemand(10),
  "Shift+ArrowLeft": () => nudgeDemand(-10),
  Home: () => nudgeDemand(-Infinity),
  End: () => nudgeDemand(Infinity),
  PageDown: () => nudgeDemand(1),
  PageUp: () => nudgeDemand(-1),
  ArrowDown: () => nudgeDemand(1),
  ArrowUp: () => nudgeDemand(-1),
};

/** Whether the focused element has a use of its own for the key. */
function isTaken({ target, key }: KeyboardEvent): boolean {
  if (!(target instanceof Element) || (key === "Escape" && isPresenting.peek())) return false;
  // Elsewhere these scroll a long schedule, and must not change the text unseen.
  if (dispatch.peek() && (key === "Home" || key === "End") && !target.closest(".stage")) return true;
  const isTyping = target.closest(
    ".cm-editor, textarea, select, input:not([type=range], [type=checkbox]), dialog, .menu-list",
  );
  return Boolean(isTyping || (key === " " && target.closest("button, summary, [type=checkbox]")));
}

function nameOf(event: KeyboardEvent): string {
  const { key, ctrlKey, metaKey, shiftKey } = event;
  const [hasMod, isCharacter] = [ctrlKey || metaKey, key.length === 1];
  // Some characters take Shift to type, so for a character alone it does not count.
  return `${hasMod ? "Mod+" : ""}${shiftKey && (hasMod || !isCharacter) ? "Shift+" : ""}${isCharacter ? characterOf(event) : key}`;
}

export function listenToKeys(): void {
  addEventListener("keydown", (event) => {
    const action = (isEmbedded ? ON_STAGE : isPresenting.peek() ? PRESENTING : ON_PAGE)[nameOf(event)];
    if (!action || event.altKey || event.defaultPrevented || isTaken(event)) return;
    event.preventDefault();
    ((dispatch.peek() && IN_DISPATCH[nameOf(event)]) || action)();
  });
}
