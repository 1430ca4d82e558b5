import { computed } from "@preact/signals";
import type { JSX } from "preact";
import { Check } from "../../controls/Check";
import { shownStep } from "../../state/position";
import { wordsOf } from "../../state/sentence";
import { hasStories } from "../../state/stories";
import { predicts } from "../../storage/settings";
import { words } from "../../words";

const method = computed(() => shownStep.value?.view);
const currentLine = computed(() => shownStep.value && wordsOf(shownStep.value.view).lineOf(shownStep.value.moment));

export function Algorithm(): JSX.Element | null {
  if (!method.value) return null;
  const { algorithm, methods, predict } = words.value;
  return (
    <section class="algorithm">
      <h2>{algorithm}</h2>
      <ol class="lines" data-testid="pseudocode">
        {methods[method.value].lines.map((line, index) => (
          <li key={line} aria-current={index === currentLine.value ? "step" : undefined}>
            {line}
          </li>
        ))}
      </ol>
      {hasStories.value && <Check state={predicts} label={predict.toggle} />}
    </section>
  );
}
