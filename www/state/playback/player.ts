// Playing, and the moves behind the transport's buttons and keys.

import { computed, signal } from "@preact/signals";
import { options } from "preact";
import type { Corner, Stop, Stride } from "../../../pkg/gensokyo";
import { isLarge, solved, withViewer } from "../../engine/solution";
import { speed } from "../../storage/settings";
import { FRAME_MILLISECONDS } from "./animation";
import { dwells, LONGEST_MILLISECONDS } from "./pace";
import {
  allRounds,
  course,
  isSeeking,
  level,
  neighbour,
  showLevel,
  shownStep,
  showShare,
  showStep,
  showView,
  step,
  type View,
  view,
  waterShare,
} from "./position";
import { isQuiz, reveal } from "./quiz";
import { plainSentence } from "./sentence";

const RISE_MILLISECONDS = 12_000;
/** Steps shorter than this are taken several at once, and the picture moves smoothly across them. */
const TICK_MILLISECONDS = 60;
/** Time to take in the picture, and to read each letter and each Chinese character. */
const READING = { glance: 1200, letter: 45, character: 170 };

export const isPlaying = signal(false);
/** On a large instance, whether to take every step and not only the key moments. */
export const takesEveryStep = signal(false);
let timer = 0;

const stride = computed<Stride>(() => (isLarge.value && !takesEveryStep.value ? "keyMoment" : "step"));

const dwellTimes = computed(() => course.value && dwells(course.value, stride.value));

/** Whether sentences come faster than a screen reader can say them. */
export const isHurried = computed(
  () => isPlaying.value && (view.value === "rising" || isLarge.value || speed.value > 2),
);

function readingTime(): number {
  const costs = [...plainSentence()].map((it) => (it >= "\u3000" ? READING.character : READING.letter));
  return costs.reduce((sum, cost) => sum + cost, READING.glance) / speed.peek();
}

const dwellOn = ({ step: at }: Stop): number => (dwellTimes.peek()?.[at] ?? 0) / speed.peek();

/** Whether the move on show is a pour or a split. */
const hasBeats = (): boolean => (withViewer((viewer) => viewer.moveLength()) ?? 1) > 1;

const endsPlay = ({ step: at, asks }: Stop): boolean => at === course.peek()?.lastStep || (asks && isQuiz.peek());

/** `due` is when the next step should show. */
function playSteps(due: number): void {
  const now = performance.now();
  let [reached, nextDue] = [undefined as Stop | undefined, Math.max(due, now - 3 * TICK_MILLISECONDS)];
  while (nextDue <= now && !isSeeking.peek() && !(reached && (endsPlay(reached) || !isLarge.peek()))) {
    reached = neighbour(reached?.step ?? step.peek(), 1, stride.peek());
    nextDue = reached ? nextDue + dwellOn(reached) : now + TICK_MILLISECONDS;
  }
  if (reached) {
    const stay = isLarge.peek() ? dwellOn(reached) : LONGEST_MILLISECONDS / speed.peek();
    const milliseconds = Math.max(TICK_MILLISECONDS, Math.min(1200, 0.65 * stay));
    showStep(reached.step, milliseconds, stride.peek() === "keyMoment", 0.92 * stay);
    if (!isLarge.peek()) nextDue = now + Math.max(readingTime(), hasBeats() ? stay : 0);
  }
  if (reached && endsPlay(reached)) pause();
  else timer = setTimeout(() => playSteps(nextDue), Math.max(TICK_MILLISECONDS, nextDue - performance.now()));
}

/** A change of speed should not wait out a long sentence. */
export function applySpeedAtOnce(): void {
  speed.subscribe(() => {
    if (!isPlaying.peek() || isLarge.peek() || view.peek() === "rising") return;
    clearTimeout(timer);
    playSteps(performance.now() + readingTime() / 2);
  });
}

function playWater(share: number, since: number): void {
  const now = performance.now();
  const next = share + ((now - since) * speed.peek()) / RISE_MILLISECONDS;
  showShare(next);
  if (next >= 1) pause();
  else timer = setTimeout(() => playWater(next, now), FRAME_MILLISECONDS);
}

/** A move's first frame is not painted. When a large run plays, the panels wait for that frame and have it alone. */
export function renderPanelsBetweenPaints(): void {
  options.debounceRendering = (render) =>
    (isPlaying.peek() && isLarge.peek() ? requestAnimationFrame : queueMicrotask)(render);
}

export function pause(): void {
  clearTimeout(timer);
  isPlaying.value = false;
}

/** Proof is one picture, so the keys that play and step have nothing to do there. */
const isStill = (): boolean => view.peek() === "proof";

export function togglePlay(): void {
  if (isPlaying.peek() || !solved.peek() || isStill()) {
    pause();
    return;
  }
  isPlaying.value = true;
  if (view.peek() === "rising") {
    playWater(waterShare.peek() % 1, performance.now());
  } else {
    const isAtEnd = step.peek() === course.peek()?.lastStep;
    showStep(isAtEnd ? 0 : step.peek(), 0);
    playSteps(performance.now());
  }
}

export function goToStep(at: number, milliseconds?: number): void {
  pause();
  showStep(at, milliseconds);
}

export function goToLevel(wanted: string): void {
  pause();
  reveal(() => showLevel(wanted));
}

export function goToShare(share: number, milliseconds?: number): void {
  pause();
  showShare(share, milliseconds);
}

export function goToView(wanted: View, milliseconds?: number): void {
  pause();
  if (wanted === "steps") showView(wanted, milliseconds);
  else reveal(() => showView(wanted, milliseconds));
}

/** To a round of the method that gave the answer. */
export function goToRound(index: number): void {
  goToView("steps");
  const first = allRounds()[index]?.first;
  if (first !== undefined) showStep(first);
}

/** To the step at which this view's method gets to a point of the curve, or else to that level of rising water. */
export function goToPoint(point: Corner): void {
  const now = shownStep.peek();
  const at = now && withViewer((viewer) => viewer.stepAt(now.view, point.level, point.volume));
  if (typeof at === "number") goToStep(at);
  else goToLevel(point.level);
}

function moveBy(direction: 1 | -1, length: Stride): void {
  if (isStill()) return;
  pause();
  if (view.peek() === "rising") {
    showLevel(withViewer((viewer) => viewer.nextLevel(level.peek(), direction > 0)) ?? "0");
    return;
  }
  const stop = neighbour(step.peek(), direction, length);
  if (stop) showStep(stop.step, undefined, length === "keyMoment");
}

/** To the next step or key moment, or to the next corner of the supply curve. */
export const move = (direction: 1 | -1): void => moveBy(direction, stride.peek());
export const moveByRound = (direction: 1 | -1): void => moveBy(direction, "chapter");

export function moveToEnd(direction: 1 | -1): void {
  if (view.peek() === "rising") goToShare(Number(direction > 0), 500);
  else if (!isStill()) goToStep(direction > 0 ? Infinity : 0);
}
