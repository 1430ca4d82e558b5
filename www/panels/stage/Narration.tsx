import type { ComponentChildren, JSX } from "preact";
import { solved } from "../../engine/solution";
import { isPlaying, pace } from "../../state/player";
import { type Shown, shown } from "../../state/position";
import { words } from "../../words";
import { Num } from "../../words/Num";

/** A screen reader cannot keep up with steps shorter than this. */
const READABLE_MILLISECONDS = 1000;

function sentence(now: Shown, volume: string): ComponentChildren {
  const { narration, picture } = words.value;
  switch (now.view) {
    case "steps":
      return <p>{narration.moment(now.moment)}</p>;
    case "rising":
      return (
        <p>
          {narration.rise(
            now.rise,
            now.rise.cost ? <Num value={now.rise.cost} /> : `≈${now.rise.roughCost.toPrecision(6)}`,
          )}
        </p>
      );
    case "proof":
      return (
        <>
          <p>
            <b>{picture.volumeProof}</b> {narration.volumeProof(now.bound, volume)}
          </p>
          <p>
            <b>{picture.costProof}</b> {narration.costProof(now.bound)}
          </p>
        </>
      );
  }
}

export function Narration(): JSX.Element {
  const isHurried = isPlaying.value && (shown.value.view === "rising" || pace.value < READABLE_MILLISECONDS);
  return (
    <div class="narration" data-testid="narration" aria-live={isHurried ? "off" : "polite"} aria-atomic="true">
      {solved.value && sentence(shown.value, solved.value.outline.volume)}
    </div>
  );
}
