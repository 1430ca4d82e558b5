// The two tables of a worked solution.
import type { JSX } from "preact";
import type { PlanRow, PlanTotals } from "../../../pkg/gensokyo";
import { countOf, type Solved } from "../../engine/solution";
import { terms, words } from "../../words";
import { breweryName, isolated, plainText, storeName } from "../../words/parts";
import type { LongJob } from "../long-job";
import { htmlOf } from "./html";

const ROWS_AT_A_TIME = 50;

type Heading = keyof typeof words.value.worked.columns;
/** A column with no cells is left out. */
type Columns = Partial<Record<Heading, false | ((row: PlanRow, id: number) => string)>>;

async function table(
  job: LongJob,
  rows: PlanRow[],
  columns: Columns,
  totals?: Partial<Record<Heading, string>>,
): Promise<string> {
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
  const head = htmlOf(
    <tr>
      {(["brewery", ...shown.map(({ key }) => key)] as const).map((key) => (
        <th key={key} scope="col">
          {headings[key]}
        </th>
      ))}
    </tr>,
  );
  const lineOf = (row: PlanRow, id: number): JSX.Element => line(breweryName(id), ({ cell }) => cell(row, id));
  const body = await job.inSlices(rows.length, ROWS_AT_A_TIME, (from, to) =>
    htmlOf(rows.slice(from, to).map((row, offset) => lineOf(row, from + offset + 1))),
  );
  if (totals) body.push(htmlOf(line(headings.total, ({ key }) => totals[key])));
  return `<table><thead>${head}</thead><tbody>${body.join("")}</tbody></table>`;
}

export async function planRows(job: LongJob, { viewer }: Solved): Promise<PlanRow[]> {
  const { x } = terms.peek();
  return (await job.inSlices(countOf("brewery"), ROWS_AT_A_TIME, (from, to) => viewer.planRows(from, to, x))).flat();
}

/** With one store that all can reach, there is nothing to say of paths. */
const hasPaths = (rows: PlanRow[]): boolean => countOf("store") > 1 || rows.some((row) => row.reaches.length === 0);

export function instanceTable(job: LongJob, rows: PlanRow[], { report }: Solved): Promise<string> {
  const unlimited = new Set(report.mapping?.unlimited);
  return table(job, rows, {
    formula: (row) => row.formula,
    minimum: rows.some((row) => row.minimum !== "0") && ((row) => row.minimum),
    cap: (row, id) => (unlimited.has(id) ? "∞" : row.cap),
    reaches: hasPaths(rows) && ((row) => row.reaches.map(storeName).map(isolated).join(", ")),
  });
}

export function Capacities({ amounts }: { amounts: string[] }): JSX.Element {
  const named = amounts.map((amount, at) =>
    amounts.length > 1 ? `${isolated(storeName(at + 1))} = ${amount}` : amount,
  );
  return (
    <p>
      {words.value.worked.capacities} {named.join(", ")}
    </p>
  );
}

export function planTable(job: LongJob, rows: PlanRow[], { totals: [amount, cost] }: PlanTotals): Promise<string> {
  const sent = ([store, litres]: [number, string]): string =>
    plainText(words.value.worked.sent(litres, isolated(storeName(store))));
  const columns: Columns = {
    amount: (row) => row.amount,
    marginalCost: (row) => row.marginalCost,
    cost: (row) => row.cost,
    sends: hasPaths(rows) && ((row) => row.sends.map(sent).join(", ")),
  };
  return table(job, rows, columns, { amount, cost });
}
