import type { JSX } from "preact";
import { useMemo, useState } from "preact/hooks";
import { isPhone } from "../../display/media";
import { roughly } from "../../engine/roughly";
import { ask, useViewer } from "../../engine/small-instances";
import { usePicture } from "../../picture/use-picture";
import { joined } from "../../words/parts";
import { sharing } from "../instances";
import { Chart, type Span, through } from "../parts/Chart";
import { Figure, value } from "../parts/Figure";
import { vesselIn } from "../parts/vessel";
import { essay } from "../words";

const CAPS = 7;
const LEVELS: Span = [0, 10];
/** The floor and lid of the first vessel, by which the chart is lined up. */
const FIRST: Span = [0, 4];
const textFor = (volume: number): string => sharing(volume, [1, 0, 2], [2, 2, 2], [0, 6, 3]);

export function Pour(): JSX.Element {
  const [volume, setVolume] = useState(1.5);
  const { pour: say, litres } = essay.value;
  const viewer = useViewer(textFor(CAPS));
  const { amounts, level } = useMemo(() => {
    const poured = ask(textFor(volume), (it) => ({ ...it.bestBill(), level: it.levels()[0] ?? "0" }));
    viewer.showAmounts(poured.amounts, poured.level, true);
    return poured;
  }, [viewer, volume]);
  const picture = usePicture(viewer, { parts: "vessels", span: LEVELS }, volume);
  const { y } = vesselIn(viewer, 1, FIRST);
  const range = { min: 0, max: CAPS, step: 0.125 };
  const says = say.quotas(value(litres(String(volume))), value(level), joined(amounts.map(value), say.comma));
  return (
    <Figure name={say.name} says={says} opens={{ text: textFor(volume) }}>
      <div class="pair wide-left">
        <div class="pane">{picture}</div>
        <Chart
          across={{ title: say.across, span: [0, CAPS], every: 1 }}
          up={{ title: say.up, span: LEVELS, every: 2 }}
          heights={isPhone.value ? undefined : [y(LEVELS[0]), y(LEVELS[1])]}
          knob={{
            label: say.slider,
            range,
            value: volume,
            text: litres(String(volume)),
            onChange: setVolume,
            height: roughly(level),
          }}
        >
          {(at) => (
            <>
              <path class="guide" d={through([at(0, roughly(level)), at(volume, roughly(level)), at(volume, 0)])} />
              <path
                class="curve"
                d={through(viewer.corners().map((it) => at(roughly(it.volume), roughly(it.level))))}
              />
            </>
          )}
        </Chart>
      </div>
    </Figure>
  );
}
