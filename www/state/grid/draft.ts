// Changes to the grid that are not in the text yet. They are in the editor's history, so one Undo serves both.
import { invertedEffects, isolateHistory } from "@codemirror/commands";
import { type Extension, StateEffect, StateField } from "@codemirror/state";
import { EditorView } from "@codemirror/view";
import { signal } from "@preact/signals";
import { keepGrid, recallGrid } from "../../storage/grid";
import { notice } from "../interface/notice";
import { editor } from "../text/editor";
import type { Table } from "./cells";

export const draft = signal<Table | null>(null);

const redraft = StateEffect.define<Table | null>();
const field = StateField.define<Table | null>({
  create: () => draft.peek(),
  update(now, { effects, docChanged }) {
    const last = effects.filter((it) => it.is(redraft)).at(-1);
    return last ? last.value : docChanged ? null : now;
  },
});

/** For an editor that is about to open with this text. */
export function draftsFor(text: string): Extension {
  draft.value = recallGrid(text);
  return [
    field,
    invertedEffects.of(({ startState, state }) => {
      const before = startState.field(field);
      return before === state.field(field) ? [] : [redraft.of(before)];
    }),
    EditorView.updateListener.of(({ startState, state, transactions }) => {
      if (state.field(field) === draft.peek()) return;
      const isTyped = transactions.some((it) => it.isUserEvent("input") || it.isUserEvent("delete"));
      // After the change of text has cleared the notices before it.
      if (isTyped) queueMicrotask(() => (notice.value = { say: (words) => words.grid.setAside, outlastsTyping: true }));
      draft.value = state.field(field);
      keepGrid((draft.value ? state : startState).doc.toString(), draft.value);
    }),
  ];
}

export function setDraft(table: Table | null): void {
  editor.dispatch({ effects: redraft.of(table), annotations: isolateHistory.of("full") });
}
