import { computed } from "@preact/signals";
import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { typed } from "../../../pkg/gensokyo";
import { Check } from "../../controls/Check";
import { IconButton } from "../../controls/Icon";
import { isLarge } from "../../engine/solution";
import {
  goToLevel,
  goToShare,
  goToStep,
  isPlaying,
  move,
  moveByRound,
  moveToEnd,
  pause,
  takesEveryStep,
  togglePlay,
} from "../../state/player";
import { course, isSeeking, level, shownStep, step, view, waterShare } from "../../state/position";
import { hasStories } from "../../state/stories";
import { predicts, SPEEDS, speed } from "../../storage/settings";
import { words } from "../../words";
import { brief } from "../../words/Num";
import { levelText } from "../../words/parts";

/** The slider's marks are laid out in this many units. */
const TRACK = 1000;
const SCRUB_MILLISECONDS = 120;

/** The marks and the count of rounds would give the answers away. */
const isPredicting = computed(() => predicts.value && hasStories.value);

/** A block for each chapter. Those too short to see join the next. */
function ChapterMarks(): JSX.Element {
  const [blocks, last] = [{ plain: "", marked: "" }, course.value?.lastStep ?? 1];
  let left = 0;
  const add = (kind: keyof typeof blocks, end: number): void => {
    const right = Math.min(TRACK, ((end + 0.5) / last) * TRACK);
    if (right - left < 5) return;
    blocks[kind] += `M${left.toFixed(1)} ${kind === "plain" ? 3 : 0}H${(right - 2).toFixed(1)}V10H${left.toFixed(1)}z`;
    left = right;
  };
  const chapters = isPredicting.value ? [] : (course.value?.chapters ?? []);
  add("plain", (chapters[0]?.first ?? 1) - 1);
  for (const chapter of chapters) add(chapter.isMarked ? "marked" : "plain", chapter.last);
  add("plain", last);
  return (
    <svg viewBox={`0 0 ${TRACK} 10`} preserveAspectRatio="none" aria-hidden="true" data-testid="round-marks">
      <path class="plain" d={blocks.plain} />
      <path class="marked" d={blocks.marked} />
    </svg>
  );
}

function StepSlider(): JSX.Element {
  const [now, { transport, methods }] = [shownStep.value, words.value];
  const last = now?.course.lastStep ?? 0;
  const parts = [isSeeking.value ? transport.working : transport.position(step.value, last)];
  if (now && now.stop.chapter !== null && !isSeeking.value)
    parts.unshift(
      methods[now.view].chapter(now.stop.chapter + 1, isPredicting.value ? null : now.course.chapters.length),
    );
  return (
    <>
      <p class="position" data-testid="position">
        {parts.join(" · ")}
      </p>
      <div class="slider">
        <ChapterMarks />
        <input
          type="range"
          aria-label={transport.step}
          aria-valuetext={parts.join(", ")}
          min={0}
          max={last}
          value={Math.min(step.value, last)}
          onInput={({ currentTarget }) => goToStep(currentTarget.valueAsNumber, SCRUB_MILLISECONDS)}
        />
      </div>
    </>
  );
}

function TypedLevel(): JSX.Element {
  const [draft, setDraft] = useState<{ over: string; text: string } | null>(null);
  const { transport } = words.value;
  const text = draft?.over === level.value ? draft.text : brief(level.value);
  const submit = (field: HTMLInputElement): void => {
    const wanted = typed(field.value.replace("≈", ""));
    field.setCustomValidity(wanted === undefined ? transport.notALevel : "");
    if (!field.reportValidity() || wanted === undefined) return;
    setDraft(null);
    goToLevel(wanted);
  };
  return (
    <label class="typed-level" data-testid="position">
      λ =
      <input
        aria-label={transport.typedLevel}
        value={text}
        spellcheck={false}
        onFocus={({ currentTarget }) => {
          pause();
          currentTarget.select();
        }}
        onInput={({ currentTarget }) => {
          currentTarget.setCustomValidity("");
          setDraft({ over: level.value, text: currentTarget.value });
        }}
        onChange={({ currentTarget }) => submit(currentTarget)}
      />
    </label>
  );
}

function LevelSlider(): JSX.Element {
  return (
    <>
      <TypedLevel />
      <div class="slider level">
        <input
          type="range"
          aria-label={words.value.transport.level}
          aria-valuetext={levelText(level.value)}
          min={0}
          max={TRACK}
          value={Math.round(waterShare.value * TRACK)}
          onInput={({ currentTarget }) => goToShare(currentTarget.valueAsNumber / TRACK, 0)}
        />
      </div>
    </>
  );
}

export function Transport(): JSX.Element {
  const { transport } = words.value;
  const method = view.value === "rising" || view.value === "proof" ? null : words.value.methods[view.value];
  return (
    <div class="transport">
      <div class="row">
        <IconButton name="end" mirrored label={transport.first} onClick={() => moveToEnd(-1)} />
        {method && <IconButton name="round" mirrored label={method.previousChapter} onClick={() => moveByRound(-1)} />}
        <IconButton name="step" mirrored label={transport.previous} onClick={() => move(-1)} />
        <button type="button" class="primary play" onClick={togglePlay}>
          {isPlaying.value ? transport.pause : transport.play}
        </button>
        <IconButton name="step" label={transport.next} onClick={() => move(1)} />
        {method && <IconButton name="round" label={method.nextChapter} onClick={() => moveByRound(1)} />}
        <IconButton name="end" label={transport.last} onClick={() => moveToEnd(1)} />
      </div>
      <select
        aria-label={transport.speed}
        title={transport.speed}
        value={speed.value}
        onChange={({ currentTarget }) => {
          speed.value = Number(currentTarget.value);
        }}
      >
        {SPEEDS.map((factor) => (
          <option key={factor} value={factor}>
            {factor}×
          </option>
        ))}
      </select>
      {method && isLarge.value && <Check state={takesEveryStep} label={method.everyStep} />}
      {method ? <StepSlider /> : <LevelSlider />}
    </div>
  );
}
