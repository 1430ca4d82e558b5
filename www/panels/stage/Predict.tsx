import { computed, signal } from "@preact/signals";
import type { JSX } from "preact";
import { useState } from "preact/hooks";
import type { Chapter, Mistake, Story } from "../../../pkg/gensokyo";
import { withViewer } from "../../engine/solution";
import { focusOn } from "../../state/interface/focus";
import { goToStep } from "../../state/playback/player";
import { course, shownStep, view } from "../../state/playback/position";
import { isPredicting, withdrawOfferToEnd } from "../../state/playback/quiz";
import { storyOf } from "../../state/playback/stories";
import { words } from "../../words";
import { breweryName } from "../../words/parts";

const isUndecided = computed(() => shownStep.value?.stop.isUndecided ?? false);
const currentChapter = computed(() => shownStep.value?.stop.chapter ?? null);

interface Result {
  isRight: boolean;
  mistakes: Mistake[];
}

const asked = computed(() => {
  const index = isPredicting.value ? currentChapter.value : null;
  const [chapter, story] = index === null ? [] : [course.value?.chapters[index], storyOf(index)];
  return index !== null && chapter && story ? { index, chapter, story } : null;
});

/** It goes at the next step, whose sentence needs the room. */
const result = signal<Result | null>(null);
const isAnswered = signal(false);

export function resetPredictOnMove(): void {
  shownStep.subscribe(() => {
    result.value = null;
  });
  asked.subscribe(() => {
    isAnswered.value = false;
  });
}

/** Whether a question or its result is on show. */
export const isAsking = computed(
  () => asked.value !== null && (result.value !== null || (isUndecided.value && !isAnswered.value)),
);

function Question({ index, story }: { index: number; story: Story }): JSX.Element {
  const [picked, setPicked] = useState<number[]>([]);
  const [{ predict }, hasChoices] = [words.value, story.choices.length > 0];
  const answer = (splits: boolean): void => {
    const mistakes =
      (splits && hasChoices && withViewer((viewer) => viewer.mistakes(view.peek(), index, picked))) || [];
    isAnswered.value = true;
    withdrawOfferToEnd();
    result.value = { isRight: splits === (story.sides !== null) && mistakes.length === 0, mistakes };
    focusOn(".play");
  };
  return (
    <fieldset class="predict" data-testid="predict">
      <legend>
        <b>{predict.question}</b> {hasChoices && predict.whoIsChoked}
      </legend>
      <button type="button" onClick={() => answer(false)}>
        {predict.settles}
      </button>
      {story.choices.map((id) => (
        <label class="check choice" key={id}>
          <input
            type="checkbox"
            checked={picked.includes(id)}
            onChange={({ currentTarget }) =>
              setPicked(currentTarget.checked ? [...picked, id] : picked.filter((it) => it !== id))
            }
          />
          <bdi>{breweryName(id)}</bdi>
        </label>
      ))}
      <button type="button" disabled={hasChoices && picked.length === 0} onClick={() => answer(true)}>
        {hasChoices ? predict.choked : predict.splits}
      </button>
    </fieldset>
  );
}

function Outcome({ chapter, isRight, mistakes, story }: Result & { chapter: Chapter; story: Story }): JSX.Element {
  const { predict } = words.value;
  return (
    <div class="predict" data-testid="predict">
      <p>
        <b class={isRight ? "good" : "bad"}>{isRight ? predict.right : predict.wrong}</b> {predict.outcome(story)}
        {mistakes.map((mistake) => [" ", predict.mistake(mistake)])}
      </p>
      <button type="button" onClick={() => goToStep(chapter.decidedAt ?? chapter.last)}>
        {predict.show}
      </button>
    </div>
  );
}

export function Predict(): JSX.Element {
  const now = isAsking.value && asked.value;
  return (
    <div aria-live="polite">
      {now && (result.value ? <Outcome {...result.value} {...now} /> : <Question key={now.chapter} {...now} />)}
    </div>
  );
}
