import type { JSX } from "preact";
import { useMemo, useState } from "preact/hooks";
import { ask } from "../../engine/small-instances";
import { planted, SIZES } from "../instances";
import { Bars } from "../parts/Bars";
import { Figure } from "../parts/Figure";
import { Slider } from "../parts/Slider";
import { essay } from "../words";

const KINDS = ["amount", "cost", "level"] as const;
const [LONG, WIDEST] = [64, 128];

export function Lengths(): JSX.Element {
  const [size, setSize] = useState(80);
  const say = essay.value.lengths;
  const text = useMemo(() => planted(size), [size]);
  const longest = useMemo(() => ask(text, (viewer) => viewer.longest()), [text]);
  const bars = KINDS.map((kind) => ({
    label: say.kinds[kind],
    length: longest[kind].bits,
    isAlarming: longest[kind].bits >= WIDEST,
  }));
  const [{ number } = longest.cost] = KINDS.map((kind) => longest[kind]).sort((one, other) => other.bits - one.bits);
  return (
    <Figure
      name={say.name}
      says={[
        say.longest,
        <code key="" class="long">
          {number}
        </code>,
      ]}
      lines={3}
      opens={{ text }}
    >
      <Bars title={say.title} bars={bars} full={2 * WIDEST} marks={[LONG, WIDEST]} />
      <Slider label={essay.value.size} range={SIZES} value={size} text={`${size} × ${size}`} onChange={setSize} />
    </Figure>
  );
}
