// One cell, with a spreadsheet's keys.
import type { JSX, TargetedClipboardEvent, TargetedKeyboardEvent } from "preact";
import { useFieldHistory } from "../../controls/field-history";
import { characterOf } from "../../display/keyboard";
import {
  blockIn,
  type Cell,
  COLUMNS,
  DEMAND,
  isSameCell,
  type Table,
  textAt,
  UNREAD,
  withBlock,
} from "../../state/grid/cells";
import { focusedCell, typing, wantedCell } from "../../state/grid/cursor";
import { change, commit, isGuessed, isOutdated, objection } from "../../state/grid/grid";
import { warn } from "../../state/interface/notice";
import { words } from "../../words";
import { moveTo, useCellFocus } from "./focus";

const PAGE_ROWS = 7;

/** Where a key leads. The column after the last is the row's Remove button. */
function cellAfter(event: TargetedKeyboardEvent<HTMLInputElement>, { row, column }: Cell, table: Table): Cell | null {
  const { key, shiftKey, ctrlKey, metaKey, currentTarget } = event;
  const { selectionStart, selectionEnd, value } = currentTarget;
  const [first, last] = [Number(table.areSlopes), table.rows.length - 1];
  const below = (count: number): Cell => ({ row: Math.max(0, Math.min(last, row + count)), column });
  if (ctrlKey || metaKey)
    return { Home: { row: 0, column: first }, End: { row: last, column: COLUMNS - 1 } }[key] ?? null;
  switch (key) {
    case "Tab":
      if (shiftKey) return column === first && row > 0 ? { row: row - 1, column: COLUMNS - 1 } : null;
      return column === COLUMNS - 1 && row < last ? { row: row + 1, column: first } : null;
    case "Enter":
      return below(shiftKey ? -1 : 1);
    case "ArrowLeft":
      return !shiftKey && selectionStart === 0 && column > first ? { row, column: column - 1 } : null;
    case "ArrowRight":
      return !shiftKey && selectionEnd === value.length ? { row, column: column + 1 } : null;
    default: {
      const count = { ArrowDown: 1, ArrowUp: -1, PageDown: PAGE_ROWS, PageUp: -PAGE_ROWS }[key];
      return count ? below(count) : null;
    }
  }
}

/** With null, the cell has its own text again, selected as on entering it. */
function setTyping(cell: Cell, text: string | null): void {
  typing.value = text === null ? null : { ...cell, text };
  if (text === null) wantedCell.value = { ...cell };
}

function onKey(event: TargetedKeyboardEvent<HTMLInputElement>, cell: Cell, table: Table): void {
  if (event.isComposing || event.altKey) return;
  const [key, isTyping] = [characterOf(event), typing.peek() !== null];
  const next = cell.row < 0 ? (key === "enter" ? cell : null) : cellAfter(event, cell, table);
  if (isTyping && key === "escape") setTyping(cell, null);
  // The way out of a long grid.
  else if (key === "escape") moveTo(DEMAND);
  else if (next) {
    commit();
    moveTo(next);
  } else return;
  event.preventDefault();
}

function onPaste(event: TargetedClipboardEvent<HTMLInputElement>, cell: Cell, table: Table): void {
  const block = blockIn(event.clipboardData?.getData("text/plain") ?? "");
  if (cell.row < 0 || block.flat().length < 2) return;
  event.preventDefault();
  const outcome = withBlock(table, cell, block);
  if (typeof outcome === "string") warn((words) => words.grid.notPasted[outcome]);
  else {
    typing.value = null;
    change(outcome);
  }
}

interface Props {
  cell: Cell;
  table: Table;
  label: string;
  placeholder?: string;
}

export function CellInput({ cell, table, label, placeholder }: Props): JSX.Element {
  const isBlamed = isSameCell(objection.value?.cell ?? null, cell);
  const typed = (): string | null => (typing.value && isSameCell(typing.value, cell) ? typing.value.text : null);
  const text = typed() ?? textAt(table, cell);
  const isGuess = isGuessed(table, cell);
  const history = useFieldHistory(typed, (wanted) => setTyping(cell, wanted));
  return (
    <input
      {...useCellFocus<HTMLInputElement>(cell)}
      aria-label={label}
      aria-invalid={isBlamed || text === UNREAD || undefined}
      aria-describedby={isBlamed ? "grid-objection" : undefined}
      readOnly={isOutdated.value}
      inputMode="decimal"
      autocomplete="off"
      spellcheck={false}
      placeholder={placeholder}
      class={isGuess ? "guessed" : undefined}
      title={isGuess ? words.value.grid.guess : undefined}
      value={text}
      onBeforeInput={history.onBeforeInput}
      onInput={({ currentTarget }) => setTyping(cell, currentTarget.value)}
      onFocus={({ currentTarget }) => {
        currentTarget.select();
        focusedCell.value = cell;
      }}
      onBlur={() => {
        commit();
        focusedCell.value = null;
      }}
      onKeyDown={(event) => {
        history.onKeyDown(event);
        onKey(event, cell, table);
      }}
      onPaste={(event) => onPaste(event, cell, table)}
    />
  );
}
