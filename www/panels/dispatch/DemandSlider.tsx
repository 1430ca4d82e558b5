import type { JSX } from "preact";
import { useRef } from "preact/hooks";
import { change, type DemandRange, typed } from "../../../pkg/gensokyo";
import { useValueField } from "../../controls/value-field";
import { demandRange } from "../../engine/merit";
import { roughly } from "../../engine/roughly";
import { isPresenting } from "../../state/interface/presenting";
import {
  demandAt,
  dispatch,
  draggedTo,
  holdDemand,
  maySteer,
  nudgeDemand,
  writeDemand,
} from "../../state/what-if/demand";
import { words } from "../../words";
import { brief } from "../../words/Num";

/** In notches. The other keys work anywhere on the page, and so do these when a clicker sends them. */
const UP_AND_DOWN: Record<string, number> = { ArrowUp: 1, ArrowDown: -1, PageUp: 10, PageDown: -10 };

interface Props {
  range: DemandRange;
  demand: string;
}

function Slider({ range, demand }: Props): JSX.Element {
  // Only a pointer's value is rounded. One that is set in any other way is meant as it is.
  const isDragged = useRef(false);
  const letGo = (): void => {
    isDragged.current = false;
    writeDemand();
  };
  return (
    <div class="slider demand">
      <input
        type="range"
        aria-label={words.value.dispatch.demand}
        aria-valuetext={`${brief(demand)} MW`}
        min={roughly(range.least)}
        max={roughly(range.most)}
        step="any"
        value={roughly(demand)}
        disabled={!maySteer.value || range.least === range.most}
        onPointerDown={() => {
          isDragged.current = true;
        }}
        onInput={({ currentTarget }) =>
          holdDemand((isDragged.current ? draggedTo : demandAt)(range, currentTarget.valueAsNumber))
        }
        onChange={letGo}
        onPointerUp={letGo}
        onKeyDown={(event) => {
          const count = UP_AND_DOWN[event.key];
          if (count === undefined || isPresenting.peek()) return;
          event.preventDefault();
          nudgeDemand(count);
        }}
      />
    </div>
  );
}

function Field({ range, demand }: Props): JSX.Element {
  const input = useRef<HTMLInputElement>(null);
  const { typedDemand, notADemand, belowMinimums } = words.value.dispatch;
  const faultOf = (exact: string | undefined): string => {
    if (exact === undefined) return notADemand;
    return change(range.least, exact)?.rose === false ? belowMinimums(brief(range.least)) : "";
  };
  const submit = (text: string): boolean => {
    // Only full-width forms are folded: ½ would become digits.
    const wanted = text.replace(/[！-～]/g, (wide) => wide.normalize("NFKC")).replace(/[\s\p{Cf}]|MW/giu, "");
    input.current?.setCustomValidity(faultOf(/^[!-~]+$/.test(wanted) ? typed(wanted) : undefined));
    if (!input.current?.reportValidity()) return false;
    holdDemand(wanted);
    writeDemand();
    return true;
  };
  const field = useValueField(demand, submit, () => input.current?.setCustomValidity(""));
  return (
    <label class="typed-demand">
      <input
        {...field}
        ref={input}
        aria-label={typedDemand}
        inputMode="decimal"
        spellcheck={false}
        style={{ "--length": Math.max(range.most.length + 1, demand.length) }}
        disabled={!maySteer.value}
        onFocus={({ currentTarget }) => currentTarget.select()}
      />
      MW
    </label>
  );
}

export function DemandSlider(): JSX.Element | null {
  const [range, now] = [demandRange.value, dispatch.value];
  if (!range || !now) return null;
  return (
    <div class="demand-bar">
      <b>{words.value.dispatch.demand}</b>
      <span class="end">{brief(range.least)}</span>
      <Slider range={range} demand={now.demand} />
      <span class="end">{brief(range.most)}</span>
      <Field range={range} demand={now.demand} />
    </div>
  );
}
