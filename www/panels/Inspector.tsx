import type { ComponentChildren, JSX } from "preact";
import type { Details, Flow, Pipes, Target } from "../../pkg/gensokyo";
import { revealSelection } from "../picture/camera";
import { lastOrigin } from "../state/editor";
import { shown } from "../state/position";
import { deselect, inspected, numbersOf, selected } from "../state/selection";
import { solved, status, withViewer } from "../state/solution";
import { editRefusal } from "../state/what-if";
import { words } from "../words";
import { breweryName, storeName } from "../words/parts";
import { IconButton } from "./Icon";
import { Num } from "./Num";
import { AddButtons, Coefficients, RemoveAndConnect } from "./WhatIf";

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
          <Num value={flow.amount} />
        </li>
      ))}
      {pipes.count > pipes.first.length && <li>{words.value.inspector.more(pipes.count - pipes.first.length)}</li>}
    </ul>
  );
}

/** Each value's name and the value. */
export function factsOf(details: Details): [string, ComponentChildren][] {
  const { inspector } = words.value;
  const num = (value: string): JSX.Element => <Num value={value} />;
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

export function Inspector(): JSX.Element | null {
  if (!solved.value) return null;
  const { inspector, narration, close, reason } = words.value;
  const details = inspected.value && detailsOf(inspected.value);
  // A change applies to the text, so the text must be what the picture shows, or on its way there.
  const mayEdit = status.value.kind === "current" || (status.value.kind === "solving" && lastOrigin.value === "whatIf");
  const isPinned = selected.value !== null;
  return (
    <section class={isPinned ? "inspector pinned" : "inspector"} data-testid="inspector">
      <div class="heading">
        <h2 aria-live={isPinned ? "polite" : "off"}>
          {inspector.title}
          {details && [": ", <bdi key="name">{nameOf(details)}</bdi>]}
        </h2>
        <div class="row small">{isPinned && <IconButton name="close" label={close} onClick={deselect} />}</div>
      </div>
      {details ? (
        <div class="details" key={JSON.stringify(inspected.value)}>
          <Coefficients details={details} disabled={!mayEdit} />
          <dl class="facts">
            {factsOf(details).flatMap(([name, value]) => [
              <dt key={name}>{name}</dt>,
              <dd key={`${name} value`}>{value}</dd>,
            ])}
          </dl>
          {details.kind === "brewery" && details.reason && <p class="reason">{narration.reason(details.reason)}</p>}
          {details.kind !== "path" && <PipeList pipes={details.pipes} />}
          {isPinned ? (
            <RemoveAndConnect details={details} disabled={!mayEdit} />
          ) : (
            <p class="muted">{inspector.clickToChange}</p>
          )}
        </div>
      ) : (
        <>
          <p class="muted">{inspector.hint}</p>
          <AddButtons disabled={status.value.kind !== "current"} />
        </>
      )}
      {editRefusal.value && (
        <p class="problem" role="alert">
          {reason(editRefusal.value)}
        </p>
      )}
    </section>
  );
}
