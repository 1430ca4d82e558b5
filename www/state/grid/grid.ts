// The generators as they were read, with the user's changes. A text that was read for certain follows each change at
// once. Any other waits for "Use this table", since a change to one cell says nothing of the rest.
import { batch, computed, signal } from "@preact/signals";
import type { Edit, PlacedGrid, Refusal } from "../../../pkg/gensokyo";
import { solved, status } from "../../engine/solution";
import { changeInTurn, declineInTurn, isUnderWay, rewriteInTurn } from "../text/edit-queue";
import { currentText, replaceText } from "../text/editor";
import { type Cell, COLUMNS, DEMAND, gapIn, isBlank, type Table, textAt, withRows, withText } from "./cells";
import { typing } from "./cursor";
import { draft, setDraft } from "./draft";

const ROWS_TO_START_WITH = 2;

interface Read extends PlacedGrid {
  table: Table;
  standing: "certain" | "proposal" | "lacksDemand" | "refused";
  isEmpty: boolean;
}

/** It stays while the next text is solved, so that nothing jumps and a cell keeps the focus. */
export const read = signal<Read | null>(null);
/** What is on its way into the text. */
const written = signal<Table | null>(null);
let lastWritten: string | null = null;
/** While a text from elsewhere is being read, the cells are still those of the text before, and take no changes. */
export const isOutdated = signal(false);

const settled = computed(() => read.value && (written.value ?? draft.value ?? read.value.table));
export const table = computed(() => {
  const [now, typed] = [settled.value, typing.value];
  return now && typed ? withText(now, typed, typed.text) : now;
});

const refused = signal<{ table: Table; cell: Cell | null; refusal: Refusal } | null>(null);
/** Why the grid as it stands could not be written. */
export const objection = computed(() => (refused.value?.table === settled.value ? refused.value : null));

const guessedCells = computed(() => new Set(read.value?.guessed));

/** Whether a cell still holds what the reader guessed for it. */
export function isGuessed(now: Table, cell: Cell): boolean {
  const [found, row] = [read.value, cell.row < 0 ? cell.row : now.rows[cell.row]?.source];
  if (!found || row === undefined) return false;
  const place = row < 0 ? found.cells.length - 1 : row * COLUMNS + cell.column;
  return guessedCells.value.has(place) && textAt(now, cell) === textAt(found.table, { ...cell, row });
}

function forgetOnceRead(): void {
  if (!isUnderWay("grid")) written.value = null;
}

export function followGrid(): void {
  status.subscribe((now) => {
    isOutdated.value = now.kind === "solving" && currentText() !== lastWritten;
    if (now.kind === "solving") return;
    const report = now.kind === "current" ? solved.peek()?.report : undefined;
    const placed = now.kind === "refused" ? now.refusal.grid : report?.grid;
    const lacksDemand = now.kind === "refused" && now.refusal.reason.kind === "noDemand";
    const standing = report ? (report.isProposal ? "proposal" : "certain") : lacksDemand ? "lacksDemand" : "refused";
    const isEmpty = placed?.grid.rows.length === 0;
    const rows = placed?.grid.rows.map((row, source) => ({ ...row, source })) ?? [];
    const found = placed && withRows({ ...placed.grid, rows }, isEmpty ? ROWS_TO_START_WITH : 0);
    batch(() => {
      read.value = placed && found ? { ...placed, table: found, standing, isEmpty } : null;
      forgetOnceRead();
    });
  });
}

/** The refusal of a whole grid counts its rows without the blank ones, and then the demand. */
function cellOf({ line, column, length }: Refusal, { rows }: Table): Cell | null {
  const row = rows.flatMap((row, at) => (isBlank(row) ? [] : [at]))[line - 1];
  return length === 0 ? null : row === undefined ? DEMAND : { row, column: column - 1 };
}

/** If the text will not take it, it stays as a draft. */
function write(wanted: Table, edit: Edit, origin: "whatIf" | "file"): void {
  written.value = wanted;
  void rewriteInTurn("grid", {
    job: (text) => ({ kind: "edit", text, edit }),
    apply(text) {
      lastWritten = text;
      if (text !== currentText()) replaceText(text, origin);
      else if (draft.peek()) setDraft(null);
    },
    fail(refusal) {
      if (draft.peek() !== wanted) setDraft(wanted);
      if (!refusal) return false;
      const cell = typeof edit === "object" && "setGrid" in edit ? cellOf(refusal, wanted) : DEMAND;
      refused.value = { table: wanted, cell, refusal };
      return true;
    },
  }).then(forgetOnceRead);
}

const asEdit = (wanted: Table): Edit => ({ setGrid: { ...wanted, rows: wanted.rows.filter((row) => !isBlank(row)) } });

/** Keeps it as a draft. That waits for the writes that are under way, since each of them clears the draft. */
function hold(wanted: Table): void {
  written.value = wanted;
  void changeInTurn("grid", () => setDraft(wanted)).then(() => {
    if (written.peek() === wanted) written.value = null;
  });
}

export function change(wanted: Table): void {
  const isReady = read.peek()?.standing === "certain" && !gapIn(wanted) && !wanted.rows.some(isBlank);
  if (isOutdated.peek()) declineInTurn("grid");
  else if (isReady) write(wanted, asEdit(wanted), "whatIf");
  else hold(wanted);
}

/** Ends the typing in a cell. A demand alone can be written into a proposal, which then has its answer. */
export function commit(): void {
  const [typed, before, wanted, now] = [typing.peek(), settled.peek(), table.peek(), read.peek()];
  batch(() => {
    typing.value = null;
    if (!typed || !before || !wanted || textAt(before, typed) === textAt(wanted, typed)) return;
    const takesDemand = now?.standing === "proposal" || now?.standing === "lacksDemand";
    if (typed.row < 0 && wanted.demand && takesDemand && before === now.table) {
      write(wanted, { setDemand: { value: wanted.demand } }, "whatIf");
    } else change(wanted);
  });
}

export function acceptTable(): void {
  const wanted = table.peek();
  if (!wanted) return;
  typing.value = null;
  if (isOutdated.peek()) declineInTurn("grid");
  else write(wanted, asEdit(wanted), "file");
}
