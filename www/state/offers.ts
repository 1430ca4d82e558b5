// The texts that the page offers: examples and a blank start.

import { undo } from "@codemirror/commands";
import type { Words } from "../words";
import { editor } from "./editor";
import { BLANK, EXAMPLES } from "./examples";
import { focusOn } from "./focus";
import { notice } from "./notice";
import { supplantText } from "./saving";
import { isBuilding } from "./what-if";

export const undoAction = { label: (words: Words): string => words.undo, run: (): void => void undo(editor) };

export function chooseExample(name: keyof typeof EXAMPLES): void {
  supplantText(EXAMPLES[name](), "offered");
  notice.value = { say: (words) => words.examples.list[name][1], action: undoAction };
  focusOn(".play");
}

export function startBlank(): void {
  supplantText(BLANK, "offered");
  isBuilding.value = true;
  focusOn("canvas");
}
