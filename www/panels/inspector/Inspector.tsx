import type { JSX } from "preact";
import { IconButton } from "../../controls/Icon";
import { solved, status } from "../../engine/solution";
import { lastOrigin } from "../../state/editor";
import { deselect, inspected, selected } from "../../state/selection";
import { editRefusal } from "../../state/what-if";
import { words } from "../../words";
import { detailsOf, factsOf, nameOf, PipeList } from "./facts";
import { AddButtons, Coefficients, RemoveAndConnect } from "./WhatIf";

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
