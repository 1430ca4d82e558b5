// The rows of the grid. Of many, only those in view are on the page, and the one that has the focus.
import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { Icon } from "../../controls/Icon";
import { COLUMNS, nameOf, type Row, type Table, withoutRow } from "../../state/grid/cells";
import { focusedCell, wantedCell } from "../../state/grid/cursor";
import { change } from "../../state/grid/grid";
import { words } from "../../words";
import { CellInput } from "./CellInput";
import { moveTo, useCellFocus } from "./focus";

const WINDOW = { whole: 40, above: 8, length: 28 };
/** In characters. */
const WIDTHS = { least: [4, 4, 4, 6, 6], most: 42, leastName: 4, row: 31 };

function RemoveRow({ row, name, table }: { row: number; name: string; table: Table }): JSX.Element {
  const remove = (): void => {
    change(withoutRow(table, row));
    wantedCell.value = { row: Math.min(row, table.rows.length - 2), column: COLUMNS - 1 };
  };
  return (
    <button
      type="button"
      class="plain"
      {...useCellFocus<HTMLButtonElement>({ row, column: COLUMNS })}
      tabIndex={-1}
      aria-label={words.value.grid.remove(name)}
      title={words.value.grid.remove(name)}
      disabled={table.rows.length === 1}
      // The second click of a double click would land on the next row's button.
      onClick={({ detail }) => detail > 1 || remove()}
      onKeyDown={(event) => {
        if (!event.key.startsWith("Arrow")) return;
        event.preventDefault();
        moveTo({ row, column: COLUMNS - 1 });
      }}
    >
      <Icon name="close" />
    </button>
  );
}

function widthsOf(rows: Row[]): { name: number; cells: number[] } {
  const longest = (length: (row: Row, at: number) => number): number =>
    rows.reduce((most, row, at) => Math.max(most, length(row, at)), 0);
  const width = (column: number): number =>
    Math.min(
      WIDTHS.most,
      Math.max(
        WIDTHS.least[column] ?? 0,
        longest((row) => row.cells[column]?.length ?? 0),
      ),
    );
  const cells = Array.from({ length: COLUMNS }, (_, column) => width(column));
  // A long name gives way, so that no number is pushed out of view.
  const room = Math.max(WIDTHS.leastName, WIDTHS.row - cells.reduce((sum, it) => sum + it));
  return {
    name: Math.min(
      room,
      longest((row, at) => nameOf(row, at).length),
    ),
    cells,
  };
}

function placesShown(count: number, top: number): number[] {
  const isWhole = count <= WINDOW.whole;
  const first = isWhole ? 0 : Math.max(0, Math.min(top - WINDOW.above, count - WINDOW.length));
  const inView = Array.from({ length: isWhole ? count : WINDOW.length }, (_, at) => first + at);
  const around = [focusedCell.value, wantedCell.value].flatMap((it) =>
    it && it.row >= 0 && it.row < count ? it.row : [],
  );
  return [...new Set([...inView, ...around])].sort((one, other) => one - other);
}

const Gap = ({ rows }: { rows: number }): JSX.Element | null =>
  // biome-ignore lint/a11y/noAriaHiddenOnFocusable: a row takes no focus, and this one is only room.
  rows > 0 ? <tr class="gap" aria-hidden="true" style={{ "--rows": rows }} /> : null;

export function Cells({ table, title }: { table: Table; title: string }): JSX.Element {
  const [[top, setTop], { grid }, { rows, areSlopes }] = [useState(0), words.value, table];
  const headings = areSlopes ? grid.slopeHeadings : grid.headings;
  const columns = headings.map((_, column) => column).slice(Number(areSlopes));
  const [widths, places] = [widthsOf(rows), placesShown(rows.length, top)];
  const total = columns.reduce((sum, column) => sum + (widths.cells[column] ?? 0) + 1, 0);
  const onScroll = ({ currentTarget }: { currentTarget: HTMLElement }): void =>
    setTop(Math.floor((currentTarget.scrollTop / currentTarget.scrollHeight) * rows.length));
  const line = (row: number, at: number): JSX.Element[] => {
    const name = nameOf(rows[row] as Row, row);
    return [
      <Gap key={`gap ${row}`} rows={row - (places[at - 1] ?? -1) - 1} />,
      <tr key={row} aria-rowindex={row + 2}>
        <th scope="row" title={name}>
          <bdi>{name}</bdi>
        </th>
        {columns.map((column) => (
          <td key={column}>
            <CellInput
              cell={{ row, column }}
              table={table}
              label={`${name}, ${headings[column]}`}
              placeholder={["", "", areSlopes ? "" : "0", "0", grid.none][column]}
            />
          </td>
        ))}
        <td class="remove">
          <RemoveRow row={row} name={name} table={table} />
        </td>
      </tr>,
    ];
  };
  return (
    <div class="cells" onScroll={onScroll}>
      <table aria-label={title} aria-rowcount={rows.length + 1} style={{ "--name": widths.name, "--total": total }}>
        <thead>
          <tr aria-rowindex={1}>
            <th scope="col">
              <span class="unseen">{words.value.dispatch.generator}</span>
            </th>
            {columns.map((column) => (
              <th scope="col" key={column} style={{ "--share": ((widths.cells[column] ?? 0) + 1) / total }}>
                {headings[column]}
              </th>
            ))}
            <td class="remove" />
          </tr>
        </thead>
        <tbody>
          {places.flatMap(line)}
          <Gap rows={rows.length - 1 - (places.at(-1) ?? -1)} />
        </tbody>
      </table>
    </div>
  );
}
