import type { JSX } from "preact";
import { IconButton } from "../../controls/Icon";
import { solved } from "../../engine/solution";
import { goToShare, goToStep, isPlaying, move, moveByRound, moveToEnd, togglePlay } from "../../state/player";
import { lastStep, level, round, step, view, waterShare } from "../../state/position";
import { predicts, SPEEDS, speed } from "../../storage/settings";
import { words } from "../../words";
import { levelText } from "../../words/parts";

/** The slider's marks are laid out in this many units. */
const TRACK = 1000;
const SCRUB_MILLISECONDS = 120;

/** A block for each round. Rounds too short to see join the next. */
function RoundMarks(): JSX.Element {
  const blocks = { splits: "", settles: "" };
  let left = 0;
  const add = (kind: keyof typeof blocks, last: number): void => {
    const right = Math.min(TRACK, ((last + 0.5) / lastStep.value) * TRACK);
    if (right - left < 5) return;
    blocks[kind] += `M${left.toFixed(1)} ${kind === "splits" ? 3 : 0}H${(right - 2).toFixed(1)}V10H${left.toFixed(1)}z`;
    left = right;
  };
  // When predicting, the marks would give away which rounds split.
  const rounds = predicts.value ? [] : (solved.value?.outline.rounds ?? []);
  add("splits", 1);
  for (const { splits, last } of rounds) add(splits ? "splits" : "settles", last);
  add("splits", lastStep.value);
  return (
    <svg viewBox={`0 0 ${TRACK} 10`} preserveAspectRatio="none" aria-hidden="true" data-testid="round-marks">
      <path class="splits" d={blocks.splits} />
      <path class="settles" d={blocks.settles} />
    </svg>
  );
}

function StepSlider(): JSX.Element {
  const { transport } = words.value;
  const rounds = solved.value?.outline.rounds.length ?? 0;
  const parts = [transport.position(step.value, lastStep.value)];
  if (round.value >= 0 && round.value < rounds)
    parts.unshift(transport.round(round.value + 1, predicts.value ? null : rounds));
  return (
    <>
      <p class="position" data-testid="position">
        {parts.join(" · ")}
      </p>
      <div class="slider">
        <RoundMarks />
        <input
          type="range"
          aria-label={transport.step}
          aria-valuetext={parts.join(", ")}
          min={0}
          max={lastStep.value}
          value={step.value}
          onInput={({ currentTarget }) => goToStep(currentTarget.valueAsNumber, SCRUB_MILLISECONDS)}
        />
      </div>
    </>
  );
}

function LevelSlider(): JSX.Element {
  const text = levelText(level.value);
  return (
    <>
      <p class="position" data-testid="position">
        {text}
      </p>
      <div class="slider level">
        <input
          type="range"
          aria-label={words.value.transport.level}
          aria-valuetext={text}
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
  const hasRounds = view.value === "steps";
  return (
    <div class="transport">
      <div class="row">
        <IconButton name="end" mirrored label={transport.first} onClick={() => moveToEnd(-1)} />
        {hasRounds && (
          <IconButton name="round" mirrored label={transport.previousRound} onClick={() => moveByRound(-1)} />
        )}
        <IconButton name="step" mirrored label={transport.previous} onClick={() => move(-1)} />
        <button type="button" class="primary play" onClick={togglePlay}>
          {isPlaying.value ? transport.pause : transport.play}
        </button>
        <IconButton name="step" label={transport.next} onClick={() => move(1)} />
        {hasRounds && <IconButton name="round" label={transport.nextRound} onClick={() => moveByRound(1)} />}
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
      {hasRounds ? <StepSlider /> : <LevelSlider />}
    </div>
  );
}
