// What is typed into the grid and is not in the text yet, kept for the text that it belongs to.
import type { Grid } from "../../pkg/gensokyo";
import { fingerprintOf } from "./entry";
import { keep, recallJson } from "./slots";

const MOST_KEPT = 5;

/** The latest is first. Version 4 kept one, for a tab. */
const drafts = (): { fingerprint?: unknown; grid?: Grid }[] =>
  [recallJson("v4/grid") ?? [], recallJson("v5/grids") ?? []].flat().map(Object);

/** With null, the text's draft is dropped. */
export function keepGrid(text: string, grid: Grid | null): void {
  const fingerprint = fingerprintOf(text);
  const others = drafts().filter((draft) => draft.fingerprint !== fingerprint);
  const kept = grid ? [{ fingerprint, grid }, ...others] : others;
  if (keep("v5/grids", JSON.stringify(kept.slice(0, MOST_KEPT)))) keep("v4/grid", "");
}

export function recallGrid(text: string): Grid | null {
  const kept = drafts();
  const fingerprint = kept.length > 0 ? fingerprintOf(text) : null;
  const grid = kept.find((draft) => draft.fingerprint === fingerprint)?.grid;
  const isRow = (row: unknown): boolean => {
    const { name, cells } = Object(row);
    const isNamed = name === null || typeof name === "string";
    return isNamed && Array.isArray(cells) && cells.length === 5 && cells.every((it) => typeof it === "string");
  };
  const isGrid = Array.isArray(grid?.rows) && grid.rows.every(isRow) && typeof grid.demand === "string";
  return isGrid ? { ...grid, areSlopes: grid.areSlopes === true } : null;
}
