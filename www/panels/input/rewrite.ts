// An answer about the reading is written into the text, where it can be seen, shared and undone.
import { changeInTurn, type Rewrite, rewriteInTurn } from "../../state/text/edit-queue";
import { currentText, editor, replaceText } from "../../state/text/editor";

function write(text: string): void {
  replaceText(text, "file");
}

/** For a control that is about to go. On a touch screen, focus would only raise the keyboard. */
export function leaveFocusInText(): void {
  if (matchMedia("(pointer: fine)").matches) editor.focus();
}

export const rewrite = (job: Rewrite["job"]): Promise<boolean> => rewriteInTurn("remedy", { job, apply: write });

/** For an answer that needs no solver. */
export function amend(change: (text: string) => string): void {
  void changeInTurn("remedy", () => write(change(currentText())));
}
