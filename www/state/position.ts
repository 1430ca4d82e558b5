// Where in the run the page stands: the view, and the step or the level.
import { batch, computed, signal } from "@preact/signals";
import type { Bound, Moment, Rise } from "../../pkg/gensokyo";
import { solved, withViewer } from "../engine/solution";
import { follows } from "../storage/settings";
import { animate } from "./motion";

export type View = "steps" | "rising" | "proof";

export type Shown =
  { view: "steps"; step: number; moment: Moment } | { view: "rising"; rise: Rise } | { view: "proof"; bound: Bound };

const MOVE_MILLISECONDS = 700;
const SEEK_SLICE_MILLISECONDS = 10;

/** The step asked for. A long seek shows it a little later. */
export const step = signal(0);
export const level = signal("0");
export const shown = signal<Shown>({ view: "steps", step: 0, moment: { kind: "start" } });
export const view = computed<View>(() => shown.value.view);
export const lastStep = computed(() => solved.value?.outline.lastStep ?? 0);

/** The round that a step is in: −1 before the first, and their count after the last. */
export function roundAt(at: number): number {
  const rounds = solved.value?.outline.rounds ?? [];
  let [low, high] = [0, rounds.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if ((rounds[middle]?.last ?? 0) < at) low = middle + 1;
    else high = middle;
  }
  return at < (rounds[0]?.first ?? 0) ? -1 : low;
}

export const round = computed(() => roundAt(shown.value.view === "steps" ? shown.value.step : lastStep.value));

let seeking = 0;
export const isSeeking = (): boolean => seeking !== 0;

function show(next: Shown | null | undefined, milliseconds: number): void {
  clearTimeout(seeking);
  seeking = 0;
  if (!next) return;
  if (follows.peek() && next.view === "steps") withViewer((viewer) => viewer.follow());
  shown.value = next;
  animate(milliseconds);
}

export function showStep(wanted: number, milliseconds = MOVE_MILLISECONDS): void {
  const target = Math.max(0, Math.min(wanted, lastStep.peek()));
  const moment = withViewer((viewer) => viewer.showStep(target, SEEK_SLICE_MILLISECONDS));
  batch(() => {
    step.value = target;
    show(moment && { view: "steps", step: target, moment }, milliseconds);
  });
  if (moment === null) seeking = setTimeout(() => showStep(target, milliseconds));
}

export function showLevel(wanted: string, milliseconds = MOVE_MILLISECONDS): void {
  const rise = withViewer((viewer) => viewer.showWater(wanted));
  batch(() => {
    level.value = rise?.level ?? "0";
    show(rise && { view: "rising", rise }, milliseconds);
  });
}

/** How far the water is up the axis, from 0 to 1. */
export const waterShare = computed(() => {
  const now = shown.value;
  return now.view === "rising" ? (withViewer((viewer) => viewer.shareOf(now.rise.roughLevel)) ?? 0) : 1;
});

export function showShare(share: number, milliseconds = 0): void {
  showLevel(withViewer((viewer) => viewer.levelAt(share)) ?? "0", milliseconds);
}

export function showView(wanted: View, milliseconds = MOVE_MILLISECONDS): void {
  if (wanted === "steps") showStep(step.peek(), milliseconds);
  else if (wanted === "rising") showLevel(level.peek(), milliseconds);
  else {
    const bound = withViewer((viewer) => viewer.showProof());
    show(bound && { view: "proof", bound }, milliseconds);
  }
}
