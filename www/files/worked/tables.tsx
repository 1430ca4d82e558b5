import type { JSX } from "preact";
import type { PlanTable as Plan, PlanRow } from "../../../pkg/gensokyo";
import { countOf, solved } from "../../engine/solution";
import { words } from "../../words";
import { breweryName, isolated, plainText, storeName } from "../../words/parts";

type Heading = keyof typeof words.value.worked.columns;
/** A column with no cells is left out. */
type Columns = Partial<Record<Heading, false | ((row: PlanRow, id: number) => string)>>;

interface Props {
  rows: PlanRow[];
  columns: Columns;
  totals?: Partial<Record<Heading, string>>;
}

function Table({ rows, columns, totals }: Props): JSX.Element {
  const headings = words.value.worked.columns;
  const shown = Object.entries(columns).flatMap(([key, cell]) => (cell ? [{ key: key as Heading, cell }] : []));
  const line = (name: string, textOf: (column: (typeof shown)[number]) => string | undefined): JSX.Element => (
    <tr>
      <th scope="row">
        <bdi>{name}</bdi>
      </th>
      {shown.map((column) => (
        <td key={column.key}>{textOf(column)}</td>
      ))}
    </tr>
  );
  return (
    <table>
      <thead>
        <tr>
          {(["brewery", ...shown.map(({ key }) => key)] as const).map((key) => (
            <th key={key} scope="col">
              {headings[key]}
            </th>
          ))}
        </tr>
      </thead>
      <tbody>
        {rows.map((row, at) => line(breweryName(at + 1), ({ cell }) => cell(row, at + 1)))}
        {totals && line(headings.total, ({ key }) => totals[key])}
      </tbody>
    </table>
  );
}

/** With one store that all can reach, there is nothing to say of paths. */
const hasPaths = ({ rows }: Plan): boolean => countOf("store") > 1 || rows.some((row) => row.reaches.length === 0);

export function InstanceTable({ plan }: { plan: Plan }): JSX.Element {
  const unlimited = new Set(solved.value?.report.mapping?.unlimited);
  const columns: Columns = {
    formula: (row) => row.formula,
    minimum: plan.rows.some((row) => row.minimum !== "0") && ((row) => row.minimum),
    cap: (row, id) => (unlimited.has(id) ? "∞" : row.cap),
    reaches: hasPaths(plan) && ((row) => row.reaches.map(storeName).map(isolated).join(", ")),
  };
  const capacities = plan.capacities.map((amount, at, all) =>
    all.length > 1 ? `${isolated(storeName(at + 1))} = ${amount}` : amount,
  );
  return (
    <>
      <Table rows={plan.rows} columns={columns} />
      <p>
        {words.value.worked.capacities} {capacities.join(", ")}
      </p>
    </>
  );
}

export function PlanTable({ plan }: { plan: Plan }): JSX.Element {
  const sent = ([store, amount]: [number, string]): string =>
    plainText(words.value.worked.sent(amount, isolated(storeName(store))));
  const columns: Columns = {
    amount: (row) => row.amount,
    marginalCost: (row) => row.marginalCost,
    cost: (row) => row.cost,
    sends: hasPaths(plan) && ((row) => row.sends.map(sent).join(", ")),
  };
  return <Table rows={plan.rows} columns={columns} totals={{ amount: plan.totals[0], cost: plan.totals[1] }} />;
}
