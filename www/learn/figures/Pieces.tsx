// Ordinary minimum-cost flow on two breweries, with each litre cut into pieces that have one price each.
import type { JSX } from "preact";
import { useMemo, useState } from "preact/hooks";
import { change } from "../../../pkg/gensokyo";
import { roughly } from "../../engine/roughly";
import { ask } from "../../engine/small-instances";
import { sharing } from "../instances";
import { Chart, Dot, through, xy } from "../parts/Chart";
import { Figure, value } from "../parts/Figure";
import { essay } from "../words";

/** The a of each brewery. They share one litre. */
const STEEPNESS = [1, 2] as const;
const TEXT = sharing(1, ...STEEPNESS.map((a): [number, number, number] => [a, 0, 1]));
const MOST_HALVINGS = 6;

/** Each piece is a brewery with a = 0, at the average price of the stretch that it stands for. */
function solveInPieces(count: number): { cost: string; pieces: { price: number; isUsed: boolean }[] } {
  const prices = STEEPNESS.flatMap((a) => Array.from({ length: count }, (_, index) => (a * (2 * index + 1)) / count));
  const text = sharing(1, ...prices.map((price): [number, number, number] => [0, price, 1 / count]));
  const { cost, amounts } = ask(text, (viewer) => viewer.bestBill());
  return { cost, pieces: prices.map((price, index) => ({ price, isUsed: amounts[index] !== "0" })) };
}

function Prices({ pieces }: ReturnType<typeof solveInPieces>): JSX.Element {
  const [say, count] = [essay.value.pieces, pieces.length / 2];
  /** The second brewery's litre starts a little to the right of the first's. */
  const start = (brewery: number): number => 1.2 * brewery;
  return (
    <Chart across={{ title: say.edges, span: [0, start(1) + 1] }} up={{ title: say.price, span: [0, 4], every: 1 }}>
      {(at) => (
        <>
          {pieces.map(({ price, isUsed }, index) => {
            const left = start(Math.floor(index / count)) + (index % count) / count;
            const corners = [at(left, 0), at(left, price), at(left + 1 / count, price), at(left + 1 / count, 0)];
            return <path key={index} class={isUsed ? "piece used" : "piece"} d={through(corners)} />;
          })}
          {STEEPNESS.map((a, brewery) => (
            <g key={a}>
              <path class="guide" d={through([at(start(brewery), 0), at(start(brewery) + 1, 2 * a)])} />
              <text class="middle strong" {...xy(at(start(brewery) + 0.5, 0), 0, 18)}>
                {a > 1 && a}x²
              </text>
            </g>
          ))}
        </>
      )}
    </Chart>
  );
}

export function Pieces(): JSX.Element {
  const [halvings, setHalvings] = useState(1);
  const say = essay.value.pieces;
  const plans = useMemo(() => Array.from({ length: MOST_HALVINGS + 1 }, (_, times) => solveInPieces(2 ** times)), []);
  const least = useMemo(() => ask(TEXT, (viewer) => viewer.bestBill().cost), []);
  const plan = plans[halvings] ?? solveInPieces(1);
  const says = say.sum(value(2 ** halvings), value(plan.cost), value(change(least, plan.cost)?.by), value(least));
  const range = { min: 0, max: MOST_HALVINGS, step: 1 };
  return (
    <Figure name={say.name} says={says} lines={2} opens={{ text: TEXT }}>
      <div class="pair">
        <Prices {...plan} />
        <Chart
          across={{ title: say.slider, span: [0, MOST_HALVINGS], every: 1, write: (times) => 2 ** times }}
          up={{ title: say.cost, span: [0.58, 1.04] }}
          knob={{
            label: say.slider,
            range,
            value: halvings,
            text: String(2 ** halvings),
            onChange: setHalvings,
            height: roughly(plan.cost),
          }}
        >
          {(at) => (
            <>
              <path class="limit" d={through([at(0, roughly(least)), at(MOST_HALVINGS, roughly(least))])} />
              <text class="best" {...xy(at(0, roughly(least)), 8, 16)}>
                {say.answer(least)}
              </text>
              <path class="curve" d={through(plans.map(({ cost }, times) => at(times, roughly(cost))))} />
              {plans.map(({ cost }, times) => (
                <Dot key={cost} at={at(times, roughly(cost))} />
              ))}
            </>
          )}
        </Chart>
      </div>
    </Figure>
  );
}
