// Puts an example, or a blank start, in the editor.

import type { Words } from "../../words";
import { wantedCell } from "../grid/cursor";
import { focusOn } from "../interface/focus";
import { type Notice, notice } from "../interface/notice";
import { goToView } from "../playback/player";
import { undoChange } from "../text/edit-queue";
import { BLANK, EMPTY_GRID, EXAMPLES, SMALL_CASES } from "../text/examples";
import { switchText } from "../text/saving";
import { isBuilding } from "../what-if/edits";
import { standAt } from "./first-position";
import { onceSolved } from "./solve";

const undoAction = { label: (words: Words): string => words.undo, run: undoChange };

function offer(text: string, say: Notice["say"]): void {
  switchText(text, "offered");
  notice.value = { say, action: undoAction };
  focusOn(".play");
}

export function chooseExample(name: keyof typeof EXAMPLES): void {
  offer(EXAMPLES[name](), (words) => words.examples.list[name][1]);
}

export function chooseSmallCase(name: keyof typeof SMALL_CASES): void {
  const text = SMALL_CASES[name];
  offer(text, ({ examples }) => examples.opened(examples.small[name]));
  if (name !== "miss" && name !== "jump") return;
  onceSolved(() => {
    standAt(null);
    goToView("tangents", 0);
  });
}

export function startBlank(): void {
  switchText(BLANK, "offered");
  // Not sooner, or a step of the instance that is still on show would end it.
  onceSolved(() => {
    standAt(null);
    isBuilding.value = true;
  });
  focusOn("canvas");
}

export function startEmptyGrid(): void {
  switchText(EMPTY_GRID, "offered");
  wantedCell.value = { row: 0, column: 0 };
}
