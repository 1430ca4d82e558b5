// The editor that holds the program, and the marks on its faulty lines.
import { defaultKeymap, history, historyKeymap, indentWithTab, isolateHistory } from "@codemirror/commands";
import { cppLanguage } from "@codemirror/lang-cpp";
import { pythonLanguage } from "@codemirror/lang-python";
import { HighlightStyle, indentOnInput, syntaxHighlighting } from "@codemirror/language";
import { setDiagnostics } from "@codemirror/lint";
import { Compartment, EditorState } from "@codemirror/state";
import { EditorView, keymap, lineNumbers } from "@codemirror/view";
import { tags } from "@lezer/highlight";
import { labelled, leaveDroppedFiles } from "../../display/editing";
import type { Diagnostic, Language } from "../../toolchain";

const GRAMMARS = { cpp: cppLanguage, python: pythonLanguage };

const colours = HighlightStyle.define([
  { tag: [tags.keyword, tags.processingInstruction, tags.standard(tags.typeName)], color: "var(--cut)" },
  { tag: tags.string, color: "var(--settled)" },
  { tag: tags.comment, color: "var(--muted)" },
]);

const [grammar, labels] = [new Compartment(), new Compartment()];

export const editor = new EditorView();

/** `onChange` hears whether most of the text was replaced at once, as by pasting another program over it. */
export function openEditor(text: string, onChange: (text: string, isReplaced: boolean) => void): void {
  const listener = EditorView.updateListener.of(({ docChanged, changes, startState, state }) => {
    if (!docChanged) return;
    let removed = 0;
    changes.iterChangedRanges((from, to) => {
      removed += to - from;
    });
    onChange(state.doc.toString(), 2 * removed > startState.doc.length);
  });
  const extensions = [
    lineNumbers(),
    history(),
    indentOnInput(),
    syntaxHighlighting(colours),
    // Ctrl+Enter tests, here as anywhere on the page.
    keymap.of([...defaultKeymap.filter(({ key }) => key !== "Mod-Enter"), ...historyKeymap, indentWithTab]),
    grammar.of([]),
    labels.of([]),
    listener,
    leaveDroppedFiles,
  ];
  editor.setState(EditorState.create({ doc: text, extensions }));
}

export function colourAs(language: Language | null): void {
  editor.dispatch({ effects: grammar.reconfigure(language ? GRAMMARS[language] : []) });
}

export function labelEditor(name: string, hint: string): void {
  editor.dispatch({ effects: labels.reconfigure(labelled(name, hint)) });
}

export function replaceSource(text: string): void {
  editor.dispatch({
    changes: { from: 0, to: editor.state.doc.length, insert: text },
    selection: { anchor: 0 },
    scrollIntoView: true,
    annotations: isolateHistory.of("full"),
  });
}

const lineAt = (number: number) => editor.state.doc.line(Math.max(1, Math.min(number, editor.state.doc.lines)));

function offsetOf(line: number, column: number | null): number {
  const { from, to, text } = lineAt(line);
  return Math.min(to, from + Math.max(0, column ? column - 1 : text.search(/\S/)));
}

/** Underlines each from its place to the end of its line, and scrolls to the first. */
export function markFaults(faults: Diagnostic[]): void {
  const marks = faults.flatMap(({ line, column, message }) =>
    line ? { from: offsetOf(line, column), to: lineAt(line).to, message, severity: "error" as const } : [],
  );
  editor.dispatch(setDiagnostics(editor.state, marks));
  // Not `scrollIntoView`, which on a phone would scroll the report away.
  if (marks[0]) editor.scrollDOM.scrollTop = editor.lineBlockAt(marks[0].from).top - editor.scrollDOM.clientHeight / 3;
}

export function goToLine(line: number, column: number | null): void {
  const anchor = offsetOf(line, column);
  editor.dispatch({ selection: { anchor }, effects: EditorView.scrollIntoView(anchor, { y: "center" }) });
  editor.focus();
}
