// Where the page stands: the view, and the step or the level.

import { batch, computed, signal } from "@preact/signals";
import type {
  Bound,
  Chapter,
  Course,
  MomentOf,
  Rise,
  Schedule,
  Sight,
  Stop,
  Stride,
  Viewer,
} from "../../../pkg/gensokyo";
import { demandRange } from "../../engine/merit";
import { solved, withViewer } from "../../engine/solution";
import { follows } from "../../storage/settings";
import { animate } from "./animation";

/** The view of one method's steps. */
export type MethodView = keyof MomentOf;
export type View = MethodView | (typeof OTHER_VIEWS)[number];

export const OTHER_VIEWS = ["rising", "proof", "dispatch"] as const;
export const isMethod = (name: View): name is MethodView => !OTHER_VIEWS.some((other) => other === name);

export type ShownStep = Sight & { view: MethodView; course: Course };
export type Shown =
  | ShownStep
  | { view: "rising"; rise: Rise }
  | { view: "proof"; bound: Bound }
  | { view: "dispatch"; demand: string; schedule: Schedule };

const MOVE_MILLISECONDS = 700;
const SEEK_SLICE_MILLISECONDS = 10;
/** The most that the viewer and a link can be asked for. Any step past the end means the end. */
export const FURTHEST_STEP = 2 ** 32 - 1;
const FIRST_VIEW = "steps";

/** The step asked for. A long seek shows it a little later. */
export const step = signal(0);
/** Whether that step was reached by a leap: a move to a key moment, which tells of all the steps that it passes over. */
export const isLeap = signal(false);
export const level = signal("0");
/** The demand on show, while it is not the text's. */
export const heldDemand = signal<string | null>(null);
export const shown = signal<Shown | null>(null);
export const view = computed<View>(() => shown.value?.view ?? FIRST_VIEW);
export const shownStep = computed(() => (shown.value && "stop" in shown.value ? shown.value : null));
export const course = computed(() => shownStep.value?.course ?? null);
export const isSeeking = signal(false);
/** Whether the user has taken the camera over. */
export const isSteered = signal(false);

/** The method that `step` counts in, and where the others were left. */
let method: MethodView = FIRST_VIEW;
const leftAt = new Map<MethodView, [step: number, isLeap: boolean]>();
const courses = new WeakMap<Viewer, Partial<Record<MethodView, Course>>>();
let seeking = 0;

export function standAfresh(at: { view: View; step: number; level: string; isLeap?: boolean }): void {
  leftAt.clear();
  method = isMethod(at.view) ? at.view : FIRST_VIEW;
  [step.value, isLeap.value, level.value] = [Math.min(at.step, FURTHEST_STEP), at.isLeap ?? false, at.level];
  showView(at.view, 0);
}

/** The most breweries and stores for which a view is offered, if this instance has more. */
export const limitOf = (wanted: View): number | undefined =>
  solved.value?.outline.tooLargeFor.find(([name]) => name === wanted)?.[1];

function turnTo(wanted: MethodView): void {
  leftAt.set(method, [step.peek(), isLeap.peek()]);
  method = wanted;
  [step.value, isLeap.value] = leftAt.get(wanted) ?? [0, false];
}

function show(next: Shown | undefined, milliseconds: number, longest?: number): void {
  clearTimeout(seeking);
  isSeeking.value = false;
  if (!next) return;
  if (follows.peek() || !isSteered.peek()) withViewer((viewer) => viewer.follow(follows.peek()));
  shown.value = next;
  animate({ milliseconds, longest });
}

function courseOf(viewer: Viewer, wanted: MethodView): Course {
  const known = courses.get(viewer) ?? {};
  const own = known[wanted] ?? viewer.course(wanted);
  courses.set(viewer, { ...known, [wanted]: own });
  return own;
}

/** Those of the method that gave the answer. */
export const allRounds = (): Chapter[] => withViewer((viewer) => courseOf(viewer, FIRST_VIEW).chapters) ?? [];

function sightOf(viewer: Viewer, at: number, byLeap: boolean): ShownStep {
  return { ...viewer.showStep(method, at, byLeap), view: method, course: courseOf(viewer, method) };
}

export function showStep(wanted: number, milliseconds = MOVE_MILLISECONDS, byLeap = false, longest?: number): void {
  const target = Math.max(0, Math.min(wanted, FURTHEST_STEP));
  batch(() => {
    const next = withViewer((viewer) =>
      viewer.approach(method, target, SEEK_SLICE_MILLISECONDS) ? sightOf(viewer, target, byLeap) : null,
    );
    [step.value, isLeap.value] = [next?.stop.step ?? target, byLeap];
    show(next ?? undefined, milliseconds, longest);
    if (next !== null) return;
    isSeeking.value = true;
    seeking = setTimeout(() => showStep(target, milliseconds, byLeap, longest));
  });
}

export const showStepAgain = (milliseconds: number): void => showStep(step.peek(), milliseconds, isLeap.peek());

/** Nothing, while the method's steps are still being worked out. */
export function neighbour(from: number, direction: 1 | -1, stride: Stride): Stop | undefined {
  return withViewer((viewer) =>
    courses.get(viewer)?.[method] ? viewer.neighbour(method, from, direction > 0, stride) : undefined,
  );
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
  return now?.view === "rising" ? (withViewer((viewer) => viewer.shareOf(now.rise.roughLevel)) ?? 0) : 1;
});

export function showShare(share: number, milliseconds = 0): void {
  showLevel(withViewer((viewer) => viewer.levelAt(share)) ?? "0", milliseconds);
}

/** An instance that has no such view shows its steps. */
export function showDemand(milliseconds: number): void {
  const range = demandRange.peek();
  const demand = range && (heldDemand.peek() ?? range.given);
  const schedule = demand && withViewer((viewer) => viewer.showDemand(demand));
  if (demand && schedule) batch(() => show({ view: "dispatch", demand, schedule }, milliseconds));
  else showStepAgain(milliseconds);
}

export function showView(wanted: View, milliseconds = MOVE_MILLISECONDS): void {
  batch(() => {
    turnTo(isMethod(wanted) && limitOf(wanted) === undefined ? wanted : FIRST_VIEW);
    if (isMethod(wanted)) showStepAgain(milliseconds);
    else if (wanted === "dispatch") showDemand(milliseconds);
    else if (wanted === "rising") showLevel(level.peek(), milliseconds);
    else {
      const bound = withViewer((viewer) => viewer.showProof());
      show(bound && { view: "proof", bound }, milliseconds);
    }
  });
}
