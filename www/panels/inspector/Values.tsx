// The card's account of its subject: how it ends and why, and beside that how it stands at this step.
import type { ComponentChildren, JSX } from "preact";
import { useMemo } from "preact/hooks";
import type { Details, Ending, PathFlow, Target } from "../../../pkg/gensokyo";
import { solved } from "../../engine/solution";
import { hidesEnding } from "../../state/playback/quiz";
import { words } from "../../words";
import { num } from "../../words/parts";
import { endingOf, finalFacts, isFinished, moment, PathLink, presentFacts, RoundLink } from "./facts";

interface Row {
  key: string;
  name: ComponentChildren;
  planned?: ComponentChildren;
  now?: ComponentChildren;
}

/** The values that change from step to step, each beside its final one. */
function factRows(details: Details, ending: Ending | null): Row[] {
  const planned = ending ? finalFacts(ending) : [];
  const rows = new Map<string, Row>(planned.map(({ name, value }) => [name, { key: name, name, planned: value }]));
  for (const { column, name, value } of isFinished.value ? [] : presentFacts(details)) {
    // In the end, all that is made is sent.
    rows.set(name, { key: name, name, planned: column === "sent" && planned[0]?.value, ...rows.get(name), now: value });
  }
  return [...rows.values()];
}

function Reason({ ending }: { ending: Ending }): JSX.Element {
  const { inspector } = words.value;
  return (
    <>
      <p class="reason">{inspector.reason(ending)}</p>
      {ending.kind !== "path" && (
        <p class="muted">
          {inspector.settledIn} <RoundLink round={ending.settledIn} />
          {ending.limitsVolume && ` · ${inspector.limitsVolume}`}
        </p>
      )}
    </>
  );
}

const pathRow = (flow: PathFlow, name: ComponentChildren): Row => ({
  key: `${flow.brewery} ${flow.store}`,
  name,
  planned: num(flow.planned),
  now: num(flow.now),
});

export function Values({ target, details }: { target: Target; details: Details }): JSX.Element {
  const ending = useMemo(() => endingOf(target), [target, solved.value, hidesEnding.value]);
  const [{ inspector }, hasNow] = [words.value, !isFinished.value];
  const { first, count } = details.kind === "path" ? { first: [], count: 0 } : details.paths;
  const isUsed = ({ now, planned }: PathFlow): boolean => now !== "0" || (ending !== null && planned !== "0");
  const empty = first.filter((it) => !isUsed(it));
  const rows =
    details.kind === "path"
      ? [pathRow(details.flow, inspector.flow)]
      : [...factRows(details, ending), ...first.filter(isUsed).map((it) => pathRow(it, <PathLink flow={it} />))];
  return (
    <>
      {ending && <Reason ending={ending} />}
      <table class="values">
        <thead>
          <tr>
            <td />
            {ending && <th scope="col">{inspector.finalPlan}</th>}
            {hasNow && <th scope="col">{moment.value}</th>}
          </tr>
        </thead>
        <tbody>
          {rows.map(({ key, name, planned, now }) => (
            <tr key={key}>
              <th scope="row">{name}</th>
              {ending && <td>{planned}</td>}
              {hasNow && <td>{now}</td>}
            </tr>
          ))}
        </tbody>
      </table>
      {(empty.length > 0 || count > first.length) && (
        <ul class="paths muted">
          {empty.length > 0 && <li>{inspector.empty}</li>}
          {empty.map((flow) => (
            <li key={`${flow.brewery} ${flow.store}`}>
              <PathLink flow={flow} />
            </li>
          ))}
          {count > first.length && <li>{inspector.more(count - first.length)}</li>}
        </ul>
      )}
    </>
  );
}
