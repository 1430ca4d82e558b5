// The two sides of a split, and the reader's attempts to trade wine between them.
import type { JSX } from "preact";
import { useMemo, useState } from "preact/hooks";
import { change } from "../../../pkg/gensokyo";
import { roughly } from "../../engine/roughly";
import { ask, useViewer } from "../../engine/small-instances";
import { usePicture } from "../../picture/use-picture";
import { asDecimal } from "../engine";
import { type Instance, sharing, textOf } from "../instances";
import { type Span, scale } from "../parts/Chart";
import { Figure, value } from "../parts/Figure";
import { Knob } from "../parts/Knob";
import { vesselIn } from "../parts/vessel";
import { essay } from "../words";

const BREWERY: Instance["breweries"][number] = [1, 0, 6];
const [SMALL, LARGE] = [2, 4];
/** The first brewery reaches only the small store, and is choked. */
const TEXT = textOf({ breweries: [BREWERY, BREWERY], stores: [SMALL, LARGE], paths: [[1], [1, 2]] });
const LEVELS: Span = [0, 12];
const MOST = 1;

const texts = (litres: number[]): string[] => litres.map((it) => it.toFixed(2));

export function Across(): JSX.Element {
  /** The litres that the choked side makes for the other, or if negative the other for it. */
  const [pushed, setPushed] = useState(0);
  const { across: say, litres } = essay.value;
  const viewer = useViewer(TEXT, { prefersDecimals: true });
  const level = useMemo(() => ask(sharing(SMALL + LARGE, BREWERY, BREWERY), (it) => it.levels()[0] ?? "0"), []);
  const [amounts, inward] = [texts([SMALL + pushed, LARGE - pushed]), Math.max(0, -pushed)];
  useMemo(
    () => viewer.showTrial(amounts, texts([SMALL - inward, inward, LARGE - Math.max(0, pushed)])),
    [viewer, pushed],
  );
  const picture = usePicture(viewer, { span: LEVELS }, pushed);

  const [choked, other] = [vesselIn(viewer, 1, LEVELS), vesselIn(viewer, 2, LEVELS)];
  const [, pipesTop = 0, , pipesHeight = 0] = viewer.areaOf(1, 1) ?? [];
  const [from, to] = [(choked.left + choked.right) / 2, (other.left + other.right) / 2];
  const [middle, y, bottom] = [(from + to) / 2, pipesTop + pipesHeight / 2, pipesTop + pipesHeight];
  const reach: Span = [middle - 0.36 * (to - from), middle + 0.36 * (to - from)];
  const best = viewer.bestBill().cost;
  const [amount, by] = [litres(String(Math.abs(pushed))), change(best, viewer.bill(amounts).cost)?.by];
  const says =
    pushed === 0
      ? say.rest(value(level), value(asDecimal(best)))
      : say[pushed > 0 ? "outward" : "inward"](value(amount), value(asDecimal(by)));
  return (
    <Figure name={say.name} says={says} lines={2} opens={{ text: TEXT }}>
      <div class="pane middling">
        {picture}
        <svg class="chart" aria-hidden="true">
          <path class="guide" d={`M${choked.left - 20} ${choked.y(roughly(level))}H${other.right + 20}`} />
          <text class="middle" x={middle} y={choked.y(roughly(level)) - 7}>
            λ = {level}
          </text>
          <text class="middle strong choked" x={from} y={choked.y(LEVELS[1]) - 12}>
            {say.choked}
          </text>
          <text class="middle strong" x={to} y={choked.y(LEVELS[1]) - 12}>
            {say.others}
          </text>
          {pushed > 0 && (
            <>
              <path class="missing" d={`M${from} ${pipesTop}C${from} ${y} ${to} ${y} ${to} ${bottom}`} />
              <text class="middle strong missing" x={middle} y={y - 16}>
                {say.noPath}
              </text>
            </>
          )}
        </svg>
        <Knob
          label={say.slider}
          range={{ min: -MOST, max: MOST, step: 0.1 }}
          value={pushed}
          text={litres(String(pushed))}
          onChange={setPushed}
          at={[scale([-MOST, MOST], reach)(pushed), y]}
          valueAt={scale(reach, [-MOST, MOST])}
        />
      </div>
    </Figure>
  );
}
