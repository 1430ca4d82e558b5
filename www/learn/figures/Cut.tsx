import type { JSX } from "preact";
import { useMemo, useState } from "preact/hooks";
import type { Summand } from "../../../pkg/gensokyo";
import { roughly } from "../../engine/roughly";
import { useViewer } from "../../engine/small-instances";
import { usePicture } from "../../picture/use-picture";
import { asDecimal } from "../engine";
import { type Instance, textOf } from "../instances";
import { Chart, Dot, through } from "../parts/Chart";
import { Figure, value } from "../parts/Figure";
import { essay } from "../words";

const INSTANCE: Instance = {
  breweries: [
    [1, 0, 6],
    [1, 0, 6],
    [1, 0, 4],
  ],
  stores: [1, 2, 5],
  paths: [[1], [1, 2], [2, 3]],
};
const TEXT = textOf(INSTANCE);
const [TOP_LEVEL, TOP_FLOW] = [10, 9];

function termText({ amount, divisor }: Summand): string {
  if (!divisor) return asDecimal(amount);
  return amount === "0" ? `λ/${divisor}` : `(λ − ${amount})/${divisor}`;
}

export function Cut(): JSX.Element | null {
  const [level, setLevel] = useState(3);
  const say = essay.value.cut;
  const viewer = useViewer(TEXT, { prefersDecimals: true });
  const section = useMemo(() => viewer.showSection(String(level)), [viewer, level]);
  const picture = usePicture(viewer, { isNetwork: true }, level);
  if (!section) return null;

  const { point, line, cut } = section;
  const [slope, intercept] = [roughly(line.slope), roughly(line.intercept)];
  const lineEnd = Math.min(TOP_LEVEL, (TOP_FLOW - intercept) / slope);
  const corners = viewer.corners().map((it): [number, number] => [roughly(it.level), roughly(it.volume)]);
  const terms = <strong class="value in-cut">{cut.summands.map(termText).join(" + ")}</strong>;
  const says = say.sum(value(level), terms, value(asDecimal(point.volume)));
  const range = { min: 0, max: TOP_LEVEL, step: 0.1 };
  return (
    <Figure name={say.name} says={says} opens={{ text: TEXT, view: "rising", level: point.level }}>
      <div class="pair wide-left">
        <div class="pane">{picture}</div>
        <Chart
          across={{ title: say.across, span: [0, TOP_LEVEL], every: 2 }}
          up={{ title: say.up, span: [0, TOP_FLOW], every: 2 }}
          knob={{
            label: say.slider,
            range,
            value: level,
            text: String(level),
            onChange: setLevel,
            height: roughly(point.volume),
          }}
        >
          {(at) => (
            <>
              <path
                class="curve"
                d={through([...corners.map((it) => at(...it)), at(TOP_LEVEL, corners.at(-1)?.[1] ?? 0)])}
              />
              <path class="tangent" d={through([0, lineEnd].map((it) => at(it, intercept + slope * it)))} />
              {corners.slice(1).map((it) => (
                <Dot key={it[0]} at={at(...it)} />
              ))}
            </>
          )}
        </Chart>
      </div>
    </Figure>
  );
}
