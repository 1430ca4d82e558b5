// The text of the instance. Every change to it, typed or not, goes through the editor and so can be undone.

import {
  history,
  historyKeymap,
  invertedEffects,
  isolateHistory,
  redoDepth,
  standardKeymap,
  undoDepth,
} from "@codemirror/commands";
import { Annotation, Compartment, EditorState, type Extension, StateEffect, StateField } from "@codemirror/state";
import { Decoration, type DecorationSet, EditorView, keymap } from "@codemirror/view";
import { signal } from "@preact/signals";
import type { Place } from "../../../pkg/gensokyo";
import { labelled, leaveDroppedFiles } from "../../display/editing";

export type Origin = "typed" | "history" | "whatIf" | "file" | "offered" | "link";

const origin = Annotation.define<Origin>();
const labels = new Compartment();
const blame = StateEffect.define<DecorationSet>();
const underline = StateField.define<DecorationSet>({
  create: () => Decoration.none,
  update: (marks, change) =>
    change.effects.find((effect) => effect.is(blame))?.value ?? (change.docChanged ? Decoration.none : marks),
  provide: (field) => EditorView.decorations.from(field),
});

const claim = StateEffect.define<boolean>();
/** Whether the user made the text. Typing makes it theirs, and undo gives it back as it was. */
const ownership = StateField.define<boolean>({
  create: () => false,
  update: (isOwn, { effects, docChanged }) =>
    effects.filter((effect) => effect.is(claim)).at(-1)?.value ?? (docChanged || isOwn),
  provide: (field) =>
    invertedEffects.of(({ docChanged, startState }) => (docChanged ? [claim.of(startState.field(field))] : [])),
});

export const editor = new EditorView();
export const canUndo = signal(false);
export const canRedo = signal(false);
export const isEmpty = signal(false);
export const lastOrigin = signal<Origin>("typed");

function isBlank({ doc }: EditorState): boolean {
  for (const piece of doc) if (/\S/.test(piece)) return false;
  return true;
}

/** `size` is how many characters were removed and added. */
type OnChange = (origin: Origin, size: number) => void;

export function openEditor(text: string, isOwn: boolean, extra: Extension, onChange: OnChange): void {
  const listener = EditorView.updateListener.of(({ changes, docChanged, state, transactions }) => {
    canUndo.value = undoDepth(state) > 0;
    canRedo.value = redoDepth(state) > 0;
    if (!docChanged) return;
    isEmpty.value = isBlank(state);
    const isHistory = transactions.some((change) => change.isUserEvent("undo") || change.isUserEvent("redo"));
    lastOrigin.value = transactions[0]?.annotation(origin) ?? (isHistory ? "history" : "typed");
    let size = 0;
    changes.iterChangedRanges((oldFrom, oldTo, from, to) => (size += oldTo - oldFrom + to - from));
    onChange(lastOrigin.value, size);
  });
  const extensions = [
    extra,
    ownership.init(() => isOwn),
    history(),
    keymap.of([...standardKeymap, ...historyKeymap]),
    underline,
    labels.of([]),
    listener,
    leaveDroppedFiles,
  ];
  editor.setState(EditorState.create({ doc: text, extensions }));
  isEmpty.value = isBlank(editor.state);
}

export const currentText = (): string => editor.state.doc.toString();

export const isOwnText = (): boolean => editor.state.field(ownership);

/** Makes the text the user's own, as if they had typed it. */
export function claimText(): void {
  editor.dispatch({ effects: claim.of(true) });
}

/** The one stretch in which a text differs from the editor's. Changing no more than that leaves the scrolling alone. */
function changeTo(text: string): { from: number; to: number; insert: string } {
  const old = currentText();
  const most = Math.min(old.length, text.length) - 1;
  let [head, tail] = [0, 0];
  while (head < most && old[head] === text[head]) head++;
  while (head + tail < most && old[old.length - 1 - tail] === text[text.length - 1 - tail]) tail++;
  return { from: head, to: old.length - tail, insert: text.slice(head, text.length - tail) };
}

export function replaceText(text: string, from: Origin): void {
  editor.dispatch({
    changes: from === "whatIf" ? changeTo(text) : { from: 0, to: editor.state.doc.length, insert: text },
    selection: { anchor: 0 },
    scrollIntoView: false,
    effects: claim.of(from === "whatIf" ? isOwnText() : from === "file"),
    annotations: [origin.of(from), isolateHistory.of("full")],
  });
  if (from !== "whatIf") editor.scrollDOM.scrollTo(0, 0);
}

export function labelEditor(name: string, hint: string): void {
  editor.dispatch({ effects: labels.reconfigure(labelled(name, hint)) });
}

/** The reader counts characters, and the editor counts UTF-16 units. */
function rangeOf(place: Place): { start: number; from: number; to: number } {
  const line = editor.state.doc.line(Math.min(place.line, editor.state.doc.lines));
  const advance = (start: number, characters: number): number => {
    let at = start;
    for (let left = characters; left > 0 && at < line.length; left--)
      at += (line.text.codePointAt(at) ?? 0) > 0xffff ? 2 : 1;
    return at;
  };
  const from = advance(0, place.column - 1);
  return { start: line.from, from: line.from + from, to: line.from + advance(from, place.length) };
}

export function underlinePlace(place: Place): void {
  const { start, from, to } = rangeOf(place);
  const marks = [Decoration.line({ class: "blamed-line" }).range(start)];
  if (to > from) marks.push(Decoration.mark({ class: "blamed" }).range(from, to));
  editor.dispatch({ effects: blame.of(Decoration.set(marks, true)) });
}

export function goToPlace(place: Place): void {
  const { from, to } = rangeOf(place);
  editor.dispatch({ selection: { anchor: from, head: to }, scrollIntoView: true });
  editor.focus();
}

export function selectAllText(): void {
  editor.dispatch({ selection: { anchor: 0, head: editor.state.doc.length } });
  editor.dom.scrollIntoView({ block: "nearest" });
  editor.focus();
}
