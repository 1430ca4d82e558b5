import type { JSX } from "preact";
import { IconButton } from "../../controls/Icon";
import { solved } from "../../engine/solution";
import { deselect, inspected, selected } from "../../state/selection";
import { editRefusal, isBuilding, lastAdded } from "../../state/what-if";
import { words } from "../../words";
import { detailsOf, factsOf, nameOf, PathList } from "./facts";
import { AddButtons, Coefficients, mayEdit, RemoveAndConnect } from "./WhatIf";

const bringIntoView = (element: Element | null): void => element?.scrollIntoView({ block: "nearest" });

export function Inspector(): JSX.Element | null {
  if (!solved.value) return null;
  const { inspector, close, reason } = words.value;
  const details = inspected.value && detailsOf(inspected.value);
  const isPinned = selected.value !== null;
  const refusal = editRefusal.value && (
    <p class="problem" role="alert" ref={bringIntoView}>
      {reason(editRefusal.value)}
    </p>
  );
  return (
    <section class={isPinned ? "inspector pinned" : "inspector"} data-testid="inspector">
      <div class="heading">
        <h2 aria-live={isPinned ? "polite" : "off"}>
          {inspector.title}
          {details && [": ", <bdi key="name">{nameOf(details)}</bdi>]}
        </h2>
        <div class="row small">{isPinned && <IconButton name="close" label={close} onClick={deselect} />}</div>
      </div>
      {!isBuilding.value && (!details || (isPinned && selected.value === lastAdded.value)) && <AddButtons />}
      {details ? (
        <div class="details" key={JSON.stringify(inspected.value)}>
          <p class="reason">{inspector.reason(details)}</p>
          <Coefficients details={details} disabled={!mayEdit.value} />
          {refusal}
          <dl class="facts">
            {factsOf(details).flatMap(([, name, value]) => [
              <dt key={name}>{name}</dt>,
              <dd key={`${name} value`}>{value}</dd>,
            ])}
          </dl>
          {details.kind !== "path" && <PathList paths={details.paths} />}
          {isPinned ? (
            <RemoveAndConnect details={details} disabled={!mayEdit.value} />
          ) : (
            <p class="muted">{inspector.clickToChange}</p>
          )}
        </div>
      ) : (
        refusal || <p class="muted">{inspector.hint}</p>
      )}
    </section>
  );
}
