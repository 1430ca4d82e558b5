// Every generator as it was read, for the user to check and correct.
import type { ComponentChildren, JSX } from "preact";
import { useRef } from "preact/hooks";
import { DEMAND, gapIn, hasSquares, type Table, withRows } from "../../state/grid/cells";
import { wantedCell } from "../../state/grid/cursor";
import { draft } from "../../state/grid/draft";
import { acceptTable, change, objection, read, table } from "../../state/grid/grid";
import { words } from "../../words";
import { CellInput } from "./CellInput";
import { Cells } from "./Cells";

/** From this many, the rows do not all show at once. */
const COUNTED = 7;

/** Leaving a cell can change the text, which would move the button away before the click ends. */
const keepFocus = (event: Event): void => event.preventDefault();

function CostsOrSlopes({ now }: { now: Table }): JSX.Element {
  const { meaning, areCosts, areSlopes } = words.value.grid;
  return (
    <select
      aria-label={meaning}
      value={now.areSlopes ? "slopes" : "costs"}
      onChange={({ currentTarget }) => change({ ...now, areSlopes: currentTarget.value === "slopes" })}
    >
      <option value="costs">{areCosts}</option>
      <option value="slopes">{areSlopes}</option>
    </select>
  );
}

/** `children` are the doubts, which the button settles. */
export function Grid({ children }: { children: ComponentChildren }): JSX.Element | null {
  const [now, found, { grid, reason }, heading] = [
    table.value,
    read.value,
    words.value,
    useRef<HTMLHeadingElement>(null),
  ];
  if (!now || !found) return null;
  const [gap, isCertain] = [gapIn(now), found.standing === "certain"];
  const title = grid.title(found.isEmpty ? "empty" : found.standing === "refused" ? "partial" : "whole", now.areSlopes);
  const addRow = (): void => {
    change(withRows(now, now.rows.length + 1));
    wantedCell.value = { row: now.rows.length, column: Number(now.areSlopes) };
  };
  const accept = (): void => {
    acceptTable();
    // The button is about to go.
    heading.current?.focus({ preventScroll: true });
  };
  return (
    <div class="grid">
      <h2 ref={heading} tabIndex={-1}>
        {title}
      </h2>
      <Cells table={now} title={title} />
      <div class="row under">
        <button type="button" class="plain" onClick={addRow}>
          {grid.add}
        </button>
        {now.rows.length >= COUNTED && <span class="muted">{grid.count(now.rows.length)}</span>}
        <span class="demand" style={{ "--length": now.demand.length }}>
          <span aria-hidden="true">{words.value.dispatch.demand}</span>
          <CellInput cell={DEMAND} table={now} label={grid.demand} placeholder="MW" />
        </span>
      </div>
      {objection.value && (
        <p class="problem" role="alert" id="grid-objection" data-testid="grid-error">
          {grid.objection(reason(objection.value.refusal))}
        </p>
      )}
      <div class="row verdict">
        <div class="findings">
          {children}
          {!children && found.hasLosses && <p class="doubts">{grid.losses}</p>}
        </div>
        {!isCertain && !hasSquares(now) && <CostsOrSlopes now={now} />}
        {gap && gap.kind !== "rows" && <span class="muted">{grid.gap(gap)}</span>}
        {(!isCertain || draft.value) && (
          <button type="button" class="primary" disabled={gap !== null} onMouseDown={keepFocus} onClick={accept}>
            {grid.use}
          </button>
        )}
      </div>
    </div>
  );
}
