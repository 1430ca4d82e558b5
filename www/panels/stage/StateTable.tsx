// The canvas's text alternative.
import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { IconButton } from "../../controls/Icon";
import { solved } from "../../engine/solution";
import { words } from "../../words";
import { detailsOf, factsOf, nameOf, PipeList, SelectLink } from "../inspector/facts";

const PAGE = 25;

function Table({ kind, count }: { kind: "brewery" | "store"; count: number }): JSX.Element {
  const [wantedPage, setPage] = useState(0);
  const { inspector, table } = words.value;
  const page = Math.min(wantedPage, Math.ceil(count / PAGE) - 1);
  const ids = Array.from({ length: Math.min(PAGE, count - page * PAGE) }, (_, offset) => page * PAGE + offset + 1);
  const rows = ids
    .map((id) => detailsOf({ kind, id }))
    .filter((details) => details !== null && details.kind !== "path");
  const hasPipes = kind === "brewery";
  return (
    <>
      <table>
        <thead>
          <tr>
            {[
              inspector[kind],
              hasPipes ? "a, b, c" : "d",
              ...(rows[0] ? factsOf(rows[0]) : []).map(([name]) => name),
            ].map((name) => (
              <th key={name} scope="col">
                {name}
              </th>
            ))}
            {hasPipes && <th scope="col">{inspector.pipes}</th>}
          </tr>
        </thead>
        <tbody>
          {rows.map((details) => (
            <tr key={details.id}>
              <th scope="row">
                <SelectLink target={{ kind, id: details.id }}>{nameOf(details)}</SelectLink>
              </th>
              <td>{details.kind === "brewery" ? `${details.a}, ${details.b}, ${details.c}` : details.d}</td>
              {factsOf(details).map(([name, value]) => (
                <td key={name}>{value}</td>
              ))}
              {hasPipes && (
                <td>
                  <PipeList pipes={details.pipes} />
                </td>
              )}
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
            disabled={ids.at(-1) === count}
            onClick={() => setPage(page + 1)}
          />
        </div>
      )}
    </>
  );
}

export function StateTable(): JSX.Element | null {
  const outline = solved.value?.outline;
  if (!outline) return null;
  return (
    <section class="state-table" aria-label={words.value.table.title}>
      <Table kind="brewery" count={outline.breweryNames.length} />
      <Table kind="store" count={outline.storeNames.length} />
    </section>
  );
}
