// The canvas's text alternative.
import type { JSX } from "preact";
import { useMemo, useState } from "preact/hooks";
import type { BreweryColumn, Details, Ending, Paths, StoreColumn, Viewer } from "../../../pkg/gensokyo";
import { IconButton } from "../../controls/Icon";
import { SelectLink } from "../../controls/SelectLink";
import { countOf, isLarge, solved, withViewer } from "../../engine/solution";
import { shown } from "../../state/playback/position";
import { hidesEnding } from "../../state/playback/quiz";
import { words } from "../../words";
import { breweryName, num, storeName } from "../../words/parts";
import {
  type Column,
  coefficientsOf,
  detailsOf,
  endingOf,
  type Fact,
  finalFacts,
  isFinished,
  moment,
  nameOf,
  PathLink,
  presentFacts,
  RoundLink,
} from "../inspector/facts";

type Side = "brewery" | "store";

interface Sorting {
  column: Column | "name";
  isFalling: boolean;
}

interface Group {
  name: string;
  facts: Fact[];
}

const PAGE = 25;
const LISTED_PATHS = 3;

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

/** A row has room for the few paths that matter. The card has the rest. */
function pathsFact({ first }: Paths, when: "planned" | "now"): Fact {
  const [{ inspector }, carrying] = [words.value, first.filter((it) => it[when] !== "0")];
  const value = (
    <ul class="paths">
      {carrying.slice(0, LISTED_PATHS).map((flow) => (
        <li key={`${flow.brewery} ${flow.store}`}>
          <PathLink flow={flow} /> {num(flow[when])}
        </li>
      ))}
      {carrying.length > LISTED_PATHS && <li>…</li>}
    </ul>
  );
  return { column: "paths", name: inspector.paths, value };
}

function standingFacts(ending: Ending): Fact[] {
  if (ending.kind === "path") return [];
  const { limitsVolume, yes, no, settledIn } = words.value.inspector;
  return [
    { column: "limitsVolume", name: limitsVolume, value: ending.limitsVolume ? yes : no },
    { column: "settledIn", name: settledIn, value: <RoundLink round={ending.settledIn} /> },
  ];
}

/** The finished plan comes first, as it is what the answer beside the table is of. */
function groupsOf(details: Details & { kind: Side }, ending: Ending | null): Group[] {
  const { inspector, table } = words.value;
  const given = coefficientsOf(details).map(([column, value]) => ({ column, name: inspector.letters[column], value }));
  return [
    ...(ending
      ? [
          {
            name: inspector.finalPlan,
            facts: [...finalFacts(ending), ...standingFacts(ending), pathsFact(details.paths, "planned")],
          },
        ]
      : []),
    ...(isFinished.value
      ? []
      : [{ name: moment.value, facts: [...presentFacts(details), pathsFact(details.paths, "now")] }]),
    { name: table.given, facts: given },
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
  const endings = useMemo(
    () => ids.map((id) => endingOf({ kind: side, id })),
    [ids.join(), solved.value, hidesEnding.value],
  );
  const rows = ids.flatMap((id, place) => {
    const details = detailsOf({ kind: side, id });
    return details && details.kind !== "path" ? [{ details, groups: groupsOf(details, endings[place] ?? null) }] : [];
  });
  const columns = rows[0]?.groups ?? [];
  const heading = (column: Sorting["column"], name: string, opened?: string): JSX.Element => {
    const isOwn = sorting?.column === column;
    const sort = (): void => {
      setSorting({ column, isFalling: isOwn && !sorting.isFalling });
      setPage(0);
    };
    return (
      <th
        scope="col"
        class={opened && "opening"}
        data-group={opened}
        aria-sort={isOwn ? (sorting.isFalling ? "descending" : "ascending") : undefined}
      >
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
          <tr class="groups">
            <td />
            {columns.map(({ name, facts }) => (
              <th key={name} scope="colgroup" colSpan={facts.length} class="opening">
                {name}
              </th>
            ))}
          </tr>
          <tr>
            {heading("name", inspector[side])}
            {columns.map((group) =>
              group.facts.map(({ column, name }, place) => heading(column, name, place === 0 ? group.name : undefined)),
            )}
          </tr>
        </thead>
        <tbody>
          {rows.map(({ details, groups }) => (
            <tr key={details.id}>
              <th scope="row">
                <SelectLink target={{ kind: side, id: details.id }}>{nameOf(details)}</SelectLink>
              </th>
              {groups.map((group) =>
                group.facts.map(({ column, name, value }, place) => (
                  <td
                    key={column}
                    class={place === 0 ? "opening" : undefined}
                    data-group={group.name}
                    data-name={name}
                    data-column={column}
                  >
                    {value}
                  </td>
                )),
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
