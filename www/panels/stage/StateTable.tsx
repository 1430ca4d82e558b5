// The canvas's text alternative.
import type { ComponentChildren, JSX } from "preact";
import { useMemo, useState } from "preact/hooks";
import type { BreweryColumn, Details, Paths, StoreColumn, Viewer } from "../../../pkg/gensokyo";
import { IconButton } from "../../controls/Icon";
import { SelectLink } from "../../controls/SelectLink";
import { countOf, isLarge, solved, withViewer } from "../../engine/solution";
import { shown } from "../../state/position";
import { words } from "../../words";
import { breweryName, storeName } from "../../words/parts";
import { type Column, coefficientsOf, detailsOf, factsOf, nameOf, PathList } from "../inspector/facts";

type Side = "brewery" | "store";

interface Sorting {
  column: Column | "name";
  isFalling: boolean;
}

const PAGE = 25;

function idsBy(side: Side, { column, isFalling }: Sorting): number[] {
  const sort = (viewer: Viewer): number[] =>
    side === "brewery" ? viewer.breweriesBy(column as BreweryColumn) : viewer.storesBy(column as StoreColumn);
  const [name, collator] = [
    side === "brewery" ? breweryName : storeName,
    new Intl.Collator(undefined, { numeric: true }),
  ];
  const byName = (): number[] =>
    Array.from({ length: countOf(side) }, (_, index) => index + 1).sort((one, other) =>
      collator.compare(name(one), name(other)),
    );
  const ids = column === "name" ? byName() : (withViewer(sort) ?? []);
  return isFalling ? ids.reverse() : ids;
}

/** A row has room for the few paths that matter. The inspector has the rest. */
const carrying = ({ first, count }: Paths): Paths => ({
  first: first.filter(({ amount }) => amount !== "0").slice(0, 2),
  count,
});

function cellsOf(details: Details): [Column, string, ComponentChildren][] {
  const { inspector } = words.value;
  return [
    ...coefficientsOf(details).map(([letter, value]): [Column, string, string] => [
      letter,
      inspector.letters[letter],
      value,
    ]),
    ...factsOf(details),
    ["paths", inspector.paths, details.kind !== "path" && <PathList paths={carrying(details.paths)} />],
  ];
}

function Table({ side }: { side: Side }): JSX.Element {
  const [wantedPage, setPage] = useState(0);
  const [sorting, setSorting] = useState<Sorting | null>(null);
  const [{ inspector, table }, count] = [words.value, countOf(side)];
  const page = Math.min(wantedPage, Math.ceil(count / PAGE) - 1);
  const sorted = useMemo(
    () => sorting && idsBy(side, sorting),
    [sorting, solved.value, sorting?.column === "name" || shown.value],
  );
  const ids = Array.from(
    { length: Math.min(PAGE, count - page * PAGE) },
    (_, offset) => sorted?.[page * PAGE + offset] ?? page * PAGE + offset + 1,
  );
  const rows = ids
    .map((id) => detailsOf({ kind: side, id }))
    .filter((details) => details !== null && details.kind !== "path");
  const heading = (column: Sorting["column"], name: string): JSX.Element => {
    const isOwn = sorting?.column === column;
    const sort = (): void => {
      setSorting({ column, isFalling: isOwn && !sorting.isFalling });
      setPage(0);
    };
    return (
      <th key={column} scope="col" aria-sort={isOwn ? (sorting.isFalling ? "descending" : "ascending") : undefined}>
        <button type="button" class="item" onClick={sort}>
          {name}
        </button>
      </th>
    );
  };
  return (
    <>
      <table>
        <thead>
          <tr>
            {heading("name", inspector[side])}
            {rows[0] && cellsOf(rows[0]).map(([column, name]) => heading(column, name))}
          </tr>
        </thead>
        <tbody>
          {rows.map((details) => (
            <tr key={details.id}>
              <th scope="row">
                <SelectLink target={{ kind: side, id: details.id }}>{nameOf(details)}</SelectLink>
              </th>
              {cellsOf(details).map(([column, , value]) => (
                <td key={column}>{value}</td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
      {count > PAGE && (
        <div class="row small">
          <IconButton
            name="step"
            mirrored
            label={table.earlier}
            disabled={page === 0}
            onClick={() => setPage(page - 1)}
          />
          {table.rows(page * PAGE + 1, page * PAGE + ids.length, count)}
          <IconButton
            name="step"
            label={table.later}
            disabled={(page + 1) * PAGE >= count}
            onClick={() => setPage(page + 1)}
          />
        </div>
      )}
    </>
  );
}

/** A small instance shows both tables at once. */
export function StateTable(): JSX.Element | null {
  const [chosen, setChosen] = useState<Side>("brewery");
  const [sides, { table }] = [["brewery", "store"] as const, words.value];
  if (!solved.value) return null;
  return (
    <section class="state-table" aria-label={table.title}>
      {isLarge.value && (
        <div class="row small">
          {sides.map((side) => (
            <button type="button" key={side} aria-pressed={side === chosen} onClick={() => setChosen(side)}>
              {table.kinds[side]}
            </button>
          ))}
        </div>
      )}
      {sides
        .filter((side) => !isLarge.value || side === chosen)
        .map((side) => (
          <Table key={side} side={side} />
        ))}
    </section>
  );
}
