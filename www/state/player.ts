// Playing, and the moves behind the transport's buttons and keys.
import { computed, signal } from "@preact/signals";
import { solved, withViewer } from "../engine/solution";
import { predicts, speed } from "../storage/settings";
import { FRAME_MILLISECONDS } from "./motion";
import {
  isSeeking,
  lastStep,
  level,
  roundAt,
  showLevel,
  showShare,
  showStep,
  showView,
  step,
  type View,
  view,
  waterShare,
} from "./position";

const RUN_MILLISECONDS = 60_000;
const RISE_MILLISECONDS = 12_000;
const LONGEST_PATH_MILLISECONDS = 2200;
const LONGEST_OTHER_MILLISECONDS = 3200;
/** A pour, cut, split or settle stays this many times longer than a path. */
const EMPHASIS = 3;
/** Steps shorter than this are taken several at once, and the picture moves smoothly across them. */
const TICK_MILLISECONDS = 60;

export const isPlaying = signal(false);
let timer = 0;

/** How long a path stays on show, so that the whole run takes a minute at most. */
export const pace = computed(() => {
  const rounds = solved.value?.outline.rounds ?? [];
  const others = rounds.reduce(
    (count, { first, last, splits }) => count + Math.min(last - first + 1, splits ? 3 : 2),
    2,
  );
  return (
    Math.min(LONGEST_PATH_MILLISECONDS, RUN_MILLISECONDS / (lastStep.value + (EMPHASIS - 1) * others)) / speed.value
  );
});

const roundOf = (at: number) => solved.peek()?.outline.rounds[roundAt(at)];

function dwellOn(at: number): number {
  const round = roundOf(at);
  const isPath = round && at > round.first && at < round.last - Number(round.splits);
  return isPath ? pace.peek() : Math.min(EMPHASIS * pace.peek(), LONGEST_OTHER_MILLISECONDS / speed.peek());
}

function asksAt(at: number): boolean {
  const round = roundOf(at);
  return predicts.peek() && round?.first === at && round.last > at;
}

/** `due` is when the next step should show. */
function playSteps(due: number): void {
  const now = performance.now();
  let [at, nextDue, stops] = [step.peek(), Math.max(due, now - 3 * TICK_MILLISECONDS), false];
  while (nextDue <= now && !stops && !isSeeking()) {
    at += 1;
    nextDue += dwellOn(at);
    stops = at >= lastStep.peek() || asksAt(at);
  }
  if (at > step.peek()) showStep(at, Math.max(TICK_MILLISECONDS, Math.min(1200, 0.65 * dwellOn(at))));
  if (stops) pause();
  else timer = setTimeout(() => playSteps(nextDue), Math.max(TICK_MILLISECONDS, nextDue - performance.now()));
}

function playWater(share: number, since: number): void {
  const now = performance.now();
  const next = share + ((now - since) * speed.peek()) / RISE_MILLISECONDS;
  showShare(next);
  if (next >= 1) pause();
  else timer = setTimeout(() => playWater(next, now), FRAME_MILLISECONDS);
}

export function pause(): void {
  clearTimeout(timer);
  isPlaying.value = false;
}

export function togglePlay(): void {
  if (isPlaying.peek() || !solved.peek()) {
    pause();
    return;
  }
  isPlaying.value = true;
  if (view.peek() === "rising") {
    playWater(waterShare.peek() % 1, performance.now());
  } else {
    if (step.peek() >= lastStep.peek()) showStep(0, 0);
    playSteps(performance.now());
  }
}

export function goToStep(at: number, milliseconds?: number): void {
  pause();
  showStep(at, milliseconds);
}

export function goToShare(share: number, milliseconds?: number): void {
  pause();
  showShare(share, milliseconds);
}

export function goToView(wanted: View): void {
  pause();
  showView(wanted);
}

/** To the next step, or to the next corner of the supply curve. */
export function move(direction: 1 | -1): void {
  pause();
  if (view.peek() === "rising") showLevel(withViewer((viewer) => viewer.nextLevel(level.peek(), direction > 0)) ?? "0");
  else showStep(step.peek() + direction);
}

export function moveByRound(direction: 1 | -1): void {
  const at = step.peek();
  if (view.peek() === "rising") move(direction);
  else if (direction < 0) goToStep(roundOf(Math.min(at - 1, lastStep.peek() - 1))?.first ?? 0);
  else goToStep(solved.peek()?.outline.rounds[roundAt(at) + 1]?.first ?? lastStep.peek());
}

export function moveToEnd(direction: 1 | -1): void {
  if (view.peek() === "rising") goToShare(Number(direction > 0), 500);
  else goToStep(direction > 0 ? lastStep.peek() : 0);
}
