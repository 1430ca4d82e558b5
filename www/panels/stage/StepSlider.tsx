import { computed, type Signal } from "@preact/signals";
import type { JSX } from "preact";
import { Menu } from "../../controls/Menu";
import { isLarge } from "../../engine/solution";
import { goToStep, takesEveryStep } from "../../state/playback/player";
import { course, isSeeking, type MethodView, shownStep, step } from "../../state/playback/position";
import { hidesEnding, isPredicting } from "../../state/playback/quiz";
import { hasStories } from "../../state/playback/stories";
import { words } from "../../words";
import { Rounds } from "../output/Rounds";
import { Chapters } from "./Chapters";

const SCRUB_MILLISECONDS = 120;

function Check({ state, label }: { state: Signal<boolean>; label: string }): JSX.Element {
  return (
    <label class="check">
      <input
        type="checkbox"
        checked={state.value}
        onChange={({ currentTarget }) => {
          state.value = currentTarget.checked;
        }}
      />
      {label}
    </label>
  );
}

const lastStep = computed(() => course.value?.lastStep ?? 0);

/** The chapter, if the step is in one, and the step. */
const position = computed((): string[] => {
  const [now, { transport, methods }] = [shownStep.value, words.value];
  if (isSeeking.value) return [transport.working];
  const inRun = transport.position(step.value, hidesEnding.value ? null : lastStep.value);
  if (!now || now.stop.chapter === null) return [inRun];
  return [
    methods[now.view].chapter(now.stop.chapter + 1, isPredicting.value ? null : now.course.chapters.length),
    inRun,
  ];
});

/** It opens the tree of rounds, which on a large instance stands open beside the stage. */
function Position(): JSX.Element {
  const text = position.value.join(" · ");
  if (isLarge.value || !hasStories.value)
    return (
      <p class="position" data-testid="position">
        {text}
      </p>
    );
  return (
    <div class="position">
      <Menu label={text} testId="position">
        {() => <Rounds />}
      </Menu>
    </div>
  );
}

function Thumb(): JSX.Element {
  return (
    <input
      type="range"
      aria-label={words.value.transport.step}
      aria-valuetext={position.value.join(", ")}
      min={0}
      max={lastStep.value}
      value={Math.min(step.value, lastStep.value)}
      onInput={({ currentTarget }) => goToStep(currentTarget.valueAsNumber, SCRUB_MILLISECONDS)}
    />
  );
}

export function StepSlider({ method }: { method: MethodView }): JSX.Element {
  return (
    <div class="course">
      <div class="over-slider">
        {isLarge.value && <Check state={takesEveryStep} label={words.value.methods[method].everyStep} />}
        <Position />
      </div>
      <div class={hidesEnding.value ? "slider untold" : "slider"}>
        <Chapters method={method} />
        <Thumb />
      </div>
    </div>
  );
}
