import { computed } from "@preact/signals";
import type { JSX } from "preact";
import type { Moment } from "../../../pkg/gensokyo";
import { shown } from "../../state/position";
import { predicts } from "../../storage/settings";
import { words } from "../../words";

const LINES: Record<Moment["kind"], number> = {
  start: -1,
  fit: 0,
  pour: 2,
  augment: 3,
  settle: 4,
  cut: 5,
  split: 6,
  done: 7,
};

const currentLine = computed(() => (shown.value.view === "steps" ? LINES[shown.value.moment.kind] : -1));

export function Algorithm(): JSX.Element {
  const { algorithm, predict } = words.value;
  return (
    <section class="algorithm">
      <h2>{algorithm.title}</h2>
      <ol class="lines" data-testid="pseudocode">
        {algorithm.lines.map((line, index) => (
          <li key={line} aria-current={index === currentLine.value ? "step" : undefined}>
            {line}
          </li>
        ))}
      </ol>
      <label class="check">
        <input
          type="checkbox"
          checked={predicts.value}
          onChange={({ currentTarget }) => {
            predicts.value = currentTarget.checked;
          }}
        />
        {predict.toggle}
      </label>
    </section>
  );
}
