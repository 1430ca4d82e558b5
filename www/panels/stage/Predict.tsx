import { computed } from "@preact/signals";
import type { JSX } from "preact";
import { useMemo, useState } from "preact/hooks";
import type { RoundOutline } from "../../../pkg/gensokyo";
import { solved, withViewer } from "../../engine/solution";
import { focusOn } from "../../state/focus";
import { goToStep } from "../../state/player";
import { round, shown } from "../../state/position";
import { predicts } from "../../storage/settings";
import { words } from "../../words";
import { breweryName } from "../../words/parts";

/** In a larger group the question is only whether it splits. */
const MAX_CHOICES = 16;

const isUnderWay = computed(
  () => shown.value.view === "steps" && ["pour", "augment"].includes(shown.value.moment.kind),
);

const membersOf = (index: number): number[] =>
  withViewer((viewer) => viewer.breweriesOf(index))?.sort((one, other) => one - other) ?? [];

function Question({ index, record }: { index: number; record: RoundOutline }): JSX.Element | null {
  const members = useMemo(() => membersOf(index), []);
  const [picked, setPicked] = useState<number[]>([]);
  const [wasRight, setWasRight] = useState<boolean | null>(null);
  const { predict, narration } = words.value;

  const answer = (isRight: boolean): void => {
    setWasRight(isRight);
    focusOn(".play");
  };

  if (wasRight !== null) {
    // The choked side's round is the very next one.
    const summary = withViewer((viewer) => viewer.summary(index + Number(record.splits)));
    return (
      <div class="predict" data-testid="predict">
        <p>
          <b class={wasRight ? "good" : "bad"}>{wasRight ? predict.right : predict.wrong}</b>{" "}
          {summary && (record.splits ? narration.splits(summary) : narration.settles(summary))}
        </p>
        {isUnderWay.value && (
          <button type="button" onClick={() => goToStep(record.last - Number(record.splits))}>
            {predict.show}
          </button>
        )}
      </div>
    );
  }
  if (!isUnderWay.value) return null;
  const hasChoices = members.length > 1 && members.length <= MAX_CHOICES;
  const isChoked = (): boolean => String(membersOf(index + 1)) === String(members.filter((id) => picked.includes(id)));
  return (
    <fieldset class="predict" data-testid="predict">
      <legend>{hasChoices ? predict.question : predict.shortQuestion}</legend>
      <button type="button" onClick={() => answer(!record.splits)}>
        {predict.settles}
      </button>
      {hasChoices &&
        members.map((id) => (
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
      <button
        type="button"
        disabled={hasChoices && picked.length === 0}
        onClick={() => answer(record.splits && (!hasChoices || isChoked()))}
      >
        {hasChoices ? predict.choked : predict.splits}
      </button>
    </fieldset>
  );
}

export function Predict(): JSX.Element {
  const record = predicts.value ? solved.value?.outline.rounds[round.value] : undefined;
  // Each round of each solution has a record of its own, and so gets a fresh question.
  return (
    <div class="prediction" aria-live="polite">
      {record && <Question key={record} index={round.value} record={record} />}
    </div>
  );
}
