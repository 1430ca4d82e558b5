import type { JSX } from "preact";
import { useMemo } from "preact/hooks";
import { Copy } from "../controls/Copy";
import { ask } from "../engine/small-instances";
import { lines } from "./instances";
import { OpenLink } from "./parts/Figure";
import { essay } from "./words";

type Name = keyof typeof essay.value.traps;

/** By the view that shows each. */
const TRAPS: Record<"steps" | "tangents", [Name, string][]> = {
  steps: [
    ["whole", "1 1 / 1 0 1 / 1 / 1"],
    ["slope", "2 1 / 1 0 1 / 1 1 1 / 1 / 1 / 1"],
    ["backward", "2 2 / 1 0 1 / 1 0 1 / 1 1 / 1 1 / 1 0"],
    ["cap", "2 1 / 1 0 1 / 1 1 1 / 2 / 1 / 1"],
    ["tie", "1 1 / 0 1 2 / 1 / 1"],
    ["reach", "3 2 / 1 0 1 / 1 0 1 / 1 0 1 / 1 1 / 1 1 / 1 0 / 1 0"],
    ["stores", "3 3 / 0 1 2 / 0 2 2 / 0 3 2 / 1 1 1 / 1 0 0 / 1 1 0 / 0 0 1"],
    ["idle", "3 2 / 1 0 0 / 1 0 2 / 1 1 2 / 0 1 / 1 1 / 0 0 / 1 1"],
  ],
  tangents: [
    ["jump", "1 1 / 0 1 2 / 1 / 1"],
    ["upperEnd", "2 1 / 1 0 1 / 0 1 1 / 1 / 1 / 1"],
    ["lowerEnd", "1 1 / 1 0 2 / 1 / 1"],
    ["lid", "2 1 / 1 0 1 / 1 1 1 / 2 / 1 / 1"],
    ["lastStretch", "1 1 / 1 0 1 / 1 / 1"],
    ["meeting", "1 1 / 1 0 1 / 1 / 1"],
    ["overflow", "5 2 / 227 0 3 / 59 0 10 / 269 1 3 / 179 0 4 / 2 0 279 / 3 293 / 0 1 / 0 1 / 1 0 / 0 1 / 0 1"],
  ],
};

function Trap({ name, text, view }: { name: Name; text: string; view: string }): JSX.Element {
  const { trap: say, traps } = essay.value;
  const [rule, otherwise] = traps[name];
  const { volume, cost } = useMemo(() => ask(text, (viewer) => viewer.outline()), [text]);
  return (
    <li>
      <p>
        <strong>{rule}</strong> {otherwise}
      </p>
      <div>
        <pre>
          {text.split(/^/m).map((line, index) => (
            <span key={index}>{line.replace("\n", " ")}</span>
          ))}
        </pre>
        <span class="gives">
          {say.answer} <samp>{volume}</samp> <samp>{cost}</samp>
        </span>
        <span class="actions">
          <Copy text={text} what={rule} />
          <OpenLink place={{ text, view }}>{say.open}</OpenLink>
        </span>
      </div>
    </li>
  );
}

export function Traps({ view }: { view: keyof typeof TRAPS }): JSX.Element {
  return (
    <ol class="traps">
      {TRAPS[view].map(([name, rows]) => (
        <Trap key={name} name={name} text={lines(rows)} view={view} />
      ))}
    </ol>
  );
}
