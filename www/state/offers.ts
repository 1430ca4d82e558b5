// The texts that the page offers: examples and a blank start.

import { undo } from "@codemirror/commands";
import type { Words } from "../words";
import { standAt } from "./arrival";
import { editor } from "./editor";
import { BLANK, EXAMPLES } from "./examples";
import { focusOn } from "./focus";
import { notice } from "./notice";
import { supplantText } from "./saving";
import { onceSolved } from "./solving";
import { isBuilding } from "./what-if";

export const undoAction = { label: (words: Words): string => words.undo, run: (): void => void undo(editor) };

/** These are about one view, and open in it. */
const VIEWS: Partial<Record<keyof typeof EXAMPLES, string>> = { miss: "tangents", jump: "tangents" };

export function chooseExample(name: keyof typeof EXAMPLES): void {
  const [text, view] = [EXAMPLES[name](), VIEWS[name]];
  supplantText(text, "offered");
  if (view) onceSolved(() => standAt({ text, view, step: 0, level: "0" }));
  notice.value = { say: (words) => words.examples.list[name][1], action: undoAction };
  focusOn(".play");
}

export function startBlank(): void {
  supplantText(BLANK, "offered");
  isBuilding.value = true;
  focusOn("canvas");
}
