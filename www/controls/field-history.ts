// Undo and Redo in a field that shows a value of the instance. The browser's own would bring back an earlier value in
// the field alone.
import { redoDepth, undoDepth } from "@codemirror/commands";
import { useRef } from "preact/hooks";
import { characterOf } from "../display/keyboard";
import { isPresenting } from "../state/interface/presenting";
import { redoChange, undoChange } from "../state/text/edit-queue";
import { editor } from "../state/text/editor";

export interface FieldHistory {
  onKeyDown(event: KeyboardEvent): void;
  /** For the browser's menus and gestures. */
  onBeforeInput(event: InputEvent): void;
}

const placeInHistory = (): string => `${undoDepth(editor.state)} ${redoDepth(editor.state)}`;

/**
 * `typed` gives what the instance has not taken, if anything. That is undone first, and then the page's changes. It is
 * asked at each key, since keys can come quicker than renders.
 */
export function useFieldHistory(typed: () => string | null, setTyped: (text: string | null) => void): FieldHistory {
  /** The typing that Redo brings back, until the page's history moves on. */
  const undone = useRef<{ text: string; at: string } | null>(null);
  if (typed() !== null) undone.current = null;

  function undo(): void {
    const text = typed();
    if (text !== null) {
      undone.current = { text, at: placeInHistory() };
      setTyped(null);
    } else if (!isPresenting.peek()) undoChange();
  }

  function redo(): void {
    if (typed() !== null) return;
    if (undone.current?.at === placeInHistory()) setTyped(undone.current.text);
    else if (!isPresenting.peek()) redoChange();
  }

  function travel(event: Event, isForward: boolean): void {
    event.preventDefault();
    (isForward ? redo : undo)();
  }

  return {
    onKeyDown(event) {
      if (event.isComposing || event.altKey || !(event.ctrlKey || event.metaKey)) return;
      const key = characterOf(event);
      if (key === "z" || key === "y") travel(event, key === "y" || event.shiftKey);
    },
    onBeforeInput(event) {
      if (event.inputType.startsWith("history")) travel(event, event.inputType === "historyRedo");
    },
  };
}
