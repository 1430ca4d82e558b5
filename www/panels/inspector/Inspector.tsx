// The card of a brewery, store or path. Pointed at, it only tells; selected, it can change the instance too.
// It stands outside the picture, where it would cover the neighbours that it speaks of.
import type { JSX } from "preact";
import { useEffect, useRef } from "preact/hooks";
import { IconButton } from "../../controls/Icon";
import { isPhone } from "../../display/media";
import { isPresenting } from "../../state/interface/presenting";
import { deselect, inspected, selected } from "../../state/interface/selection";
import { isPlaying } from "../../state/playback/player";
import { dispatch } from "../../state/what-if/demand";
import { editRefusal, isBuilding, isConnecting } from "../../state/what-if/edits";
import { words } from "../../words";
import { Running } from "../dispatch/Schedule";
import { isPicked } from "../input/caret";
import { detailsOf, nameOf } from "./facts";
import { Values } from "./Values";
import { bringIntoView, Coefficients, mayEdit, RemoveAndConnect } from "./WhatIf";

function Refusal(): JSX.Element | null {
  return (
    editRefusal.value && (
      <p class="problem" role="alert" ref={bringIntoView}>
        {words.value.reason(editRefusal.value)}
      </p>
    )
  );
}

export function Inspector(): JSX.Element | null {
  const card = useRef<HTMLElement>(null);
  const [target, isPinned, { inspector, close }] = [inspected.value, selected.value !== null, words.value];
  useEffect(() => {
    card.current?.scrollTo(0, 0);
    // On a phone the card is under the controls, and what answers a tap on the picture should be in view.
    if (isPhone.peek() && isPicked.peek()) bringIntoView(card.current);
  }, [target]);
  const details = target && (isPinned || !(isPlaying.value || isBuilding.value)) && detailsOf(target);
  if (!target || !details || isPresenting.value) return null;
  return (
    <section class={isPinned ? "inspector pinned" : "inspector"} ref={card} data-testid="inspector">
      <div class="heading">
        <h2 aria-live={isPinned ? "polite" : "off"}>
          <bdi>{nameOf(details)}</bdi>
        </h2>
        <div class="row small">
          {isPinned ? (
            <IconButton name="close" label={close} onClick={deselect} />
          ) : (
            <small>{inspector.clickToChange}</small>
          )}
        </div>
      </div>
      <div class="details" key={JSON.stringify(target)}>
        {/* While paths are being made, the picture must stay in reach. */}
        {dispatch.value
          ? target.kind === "brewery" && <Running demand={dispatch.value.demand} id={target.id} />
          : !isBuilding.value && !isConnecting.value && <Values target={target} details={details} />}
        {isPinned && (
          <>
            <div class="fields">
              <Coefficients details={details} disabled={!mayEdit.value} />
              <Refusal />
            </div>
            <RemoveAndConnect details={details} disabled={!mayEdit.value} />
          </>
        )}
      </div>
    </section>
  );
}
