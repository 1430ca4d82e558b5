import { computed } from "@preact/signals";
import type { JSX } from "preact";
import { useMemo, useState } from "preact/hooks";
import type { Chapter, Mistake } from "../../../pkg/gensokyo";
import { withViewer } from "../../engine/solution";
import { focusOn } from "../../state/focus";
import { goToStep } from "../../state/player";
import { course, shownStep, view } from "../../state/position";
import { storyOf } from "../../state/stories";
import { predicts } from "../../storage/settings";
import { words } from "../../words";
import { breweryName } from "../../words/parts";

const isUndecided = computed(() => shownStep.value?.stop.isUndecided ?? false);
const currentChapter = computed(() => shownStep.value?.stop.chapter ?? null);

interface Result {
  isRight: boolean;
  mistakes: Mistake[];
}

function Question({ index, chapter }: { index: number; chapter: Chapter }): JSX.Element | null {
  const story = useMemo(() => storyOf(index), []);
  const [picked, setPicked] = useState<number[]>([]);
  const [result, setResult] = useState<Result | null>(null);
  const { predict } = words.value;
  if (!story) return null;
  const hasChoices = story.choices.length > 0;

  const answer = (splits: boolean): void => {
    const mistakes =
      (splits && hasChoices && withViewer((viewer) => viewer.mistakes(view.peek(), index, picked))) || [];
    setResult({ isRight: splits === (story.sides !== null) && mistakes.length === 0, mistakes });
    focusOn(".play");
  };

  if (result) {
    return (
      <div class="predict" data-testid="predict">
        <p>
          <b class={result.isRight ? "good" : "bad"}>{result.isRight ? predict.right : predict.wrong}</b>{" "}
          {predict.outcome(story)}
          {result.mistakes.map((mistake) => [" ", predict.mistake(mistake)])}
        </p>
        {isUndecided.value && (
          <button type="button" onClick={() => goToStep(chapter.decidedAt ?? chapter.last)}>
            {predict.show}
          </button>
        )}
      </div>
    );
  }
  if (!isUndecided.value) return null;
  return (
    <fieldset class="predict" data-testid="predict">
      <legend>{hasChoices ? predict.question : predict.shortQuestion}</legend>
      <button type="button" onClick={() => answer(false)}>
        {predict.settles}
      </button>
      {story.choices.map((id) => (
        <label class="check" key={id}>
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

export function Predict(): JSX.Element {
  const index = predicts.value ? currentChapter.value : null;
  const chapter = index === null ? undefined : course.value?.chapters[index];
  // Each chapter of each solution is an object of its own, and so gets a fresh question.
  return (
    <div class="prediction" aria-live="polite">
      {index !== null && chapter && <Question key={chapter} index={index} chapter={chapter} />}
    </div>
  );
}
