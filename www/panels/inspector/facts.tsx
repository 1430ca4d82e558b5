// One brewery's, store's or pipe's values, as the inspector and the table both show them.
import type { ComponentChildren, JSX } from "preact";
import type { Details, Flow, Pipes, Target } from "../../../pkg/gensokyo";
import { withViewer } from "../../engine/solution";
import { revealSelection } from "../../picture/camera";
import { shown } from "../../state/position";
import { numbersOf, selected } from "../../state/selection";
import { words } from "../../words";
import { breweryName, num, storeName } from "../../words/parts";

/** At the step on show. A component that calls this renders again at the next. */
export function detailsOf(target: Target): Details | null {
  return (shown.value && withViewer((viewer) => viewer.details(...numbersOf(target)))) ?? null;
}

export function SelectLink({ target, children }: { target: Target; children: string }): JSX.Element {
  const select = (): void => {
    selected.value = target;
    revealSelection();
  };
  return (
    <button type="button" class="link" onClick={select}>
      <bdi>{children}</bdi>
    </button>
  );
}

const pipeName = ({ brewery, store }: Flow): string => `${breweryName(brewery)} → ${storeName(store)}`;

export function PipeList({ pipes }: { pipes: Pipes }): JSX.Element {
  return (
    <ul class="pipes">
      {pipes.first.map((flow) => (
        <li key={`${flow.brewery} ${flow.store}`}>
          <SelectLink target={{ kind: "path", brewery: flow.brewery, store: flow.store }}>{pipeName(flow)}</SelectLink>{" "}
          {num(flow.amount)}
        </li>
      ))}
      {pipes.count > pipes.first.length && <li>{words.value.inspector.more(pipes.count - pipes.first.length)}</li>}
    </ul>
  );
}

/** Each value's name and the value. */
export function factsOf(details: Details): [string, ComponentChildren][] {
  const { inspector } = words.value;
  switch (details.kind) {
    case "brewery":
      return [
        [inspector.quota, num(details.made)],
        [inspector.sent, num(details.sent)],
        [inspector.marginalCost, num(details.marginalCost)],
        [inspector.group, details.group],
      ];
    case "store":
      return [
        [inspector.holds, [num(details.held), details.isFull && ` · ${inspector.full}`]],
        [inspector.group, details.group],
      ];
    case "path":
      return [[inspector.flow, num(details.flow.amount)]];
  }
}

export function nameOf(details: Details): string {
  if (details.kind === "path") return pipeName(details.flow);
  return details.kind === "brewery" ? breweryName(details.id) : storeName(details.id);
}
