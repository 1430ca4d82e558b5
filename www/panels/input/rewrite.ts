// An answer about the reading is written into the text, where it can be seen, shared and undone.
import { type Rewrite, rewriteInTurn } from "../../state/text/edit-queue";
import { editor, replaceText } from "../../state/text/editor";

export function write(text: string): void {
  replaceText(text, "file");
}

/** For a control that is about to go. On a touch screen, focus would only raise the keyboard. */
export function leaveFocusInText(): void {
  if (matchMedia("(pointer: fine)").matches) editor.focus();
}

export const rewrite = (job: Rewrite["job"]): Promise<boolean> => rewriteInTurn("remedy", { job, apply: write });
