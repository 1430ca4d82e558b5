import type { JSX } from "preact";
import { hasPlot, isSwapped, swappedIn } from "../../state/playback/curve";
import { showsNetwork } from "../../state/playback/network";
import { view } from "../../state/playback/position";
import { words } from "../../words";

function swap(): void {
  swappedIn.value = isSwapped.peek() ? null : view.peek();
}

/** Gives the stage to whichever of the vessels and the chart does not have it. */
export function Swap(): JSX.Element | null {
  if (!hasPlot.value) return null;
  const { toChart, toVessels, toNetwork } = words.value.curve;
  const showsChart = (view.value === "rising" || showsNetwork.value) === isSwapped.value;
  return (
    <div class="row small">
      <button type="button" class="plain" onClick={swap}>
        {showsChart ? (showsNetwork.value ? toNetwork : toVessels) : toChart}
      </button>
    </div>
  );
}
