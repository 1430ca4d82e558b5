// The caret's line selects its brewery or store.
import { EditorView } from "@codemirror/view";
import { computed, signal } from "@preact/signals";
import type { Target } from "../../../pkg/gensokyo";
import { revealSelection } from "../../picture/camera";
import { isSame, selected } from "../../state/interface/selection";
import { editor } from "../../state/text/editor";
import { areSpotsCurrent, targetAt } from "./places";

/** What the caret selected last. While the selection is this very object, it came from the text. */
export const caretTarget = signal<Target | null>(null);
/** Whether something is selected, and not by the caret. */
export const isPicked = computed(() => selected.value !== null && selected.value !== caretTarget.value);
export const isAtCaret = computed(() => selected.value !== null && !isPicked.value);
/** Whether the user put the caret where it is, by moving it or by typing. A paste leaves it anywhere. */
let isPlaced = false;

export function selectAtCaret(): void {
  const { doc, selection } = editor.state;
  if (!isPlaced || !selection.main.empty || !areSpotsCurrent.peek()) return;
  const target = targetAt(selection.main.head, doc.lineAt(selection.main.head).number);
  if (isSame(target, selected.peek())) return;
  caretTarget.value = target;
  selected.value = target;
  if (target) revealSelection();
}

export const followCaret = EditorView.updateListener.of(({ transactions, docChanged, selectionSet }) => {
  if (!docChanged && !selectionSet) return;
  isPlaced = transactions.some((change) => ["select", "input.type", "delete"].some((it) => change.isUserEvent(it)));
  // A changed text has to be read first.
  if (!docChanged) selectAtCaret();
});
