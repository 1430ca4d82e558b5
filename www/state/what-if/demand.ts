// The demand slider. A new demand is shown at once, and is written into the text when the user lets go.
import { computed } from "@preact/signals";
import { type DemandRange, typed } from "../../../pkg/gensokyo";
import { demandRange } from "../../engine/merit";
import { roughly } from "../../engine/roughly";
import { status } from "../../engine/solution";
import { draft } from "../grid/draft";
import { heldDemand, showDemand, shown } from "../playback/position";
import { lastOrigin } from "../text/editor";
import { applyEdit } from "./edits";

/** A drag stops at about this many round demands, and the arrow keys at about this many. */
const NOTCHES = { drag: 1000, key: 100 };
/** A drag snaps to an end, or to a jump in λ, within this share of the range. */
const SNAP = 0.004;

/** During a long seek, what is shown may still be the view of the instance before. */
export const dispatch = computed(() => (demandRange.value && shown.value?.view === "dispatch" ? shown.value : null));

/** While a text is refused or cancelled, or the grid is ahead of it, the picture is of an older one. */
export const maySteer = computed(
  () => draft.value === null && (status.value.kind === "current" || status.value.kind === "solving"),
);

/** Whether the text is being solved only for a demand that is on show already, so that nothing is out of date. */
export const isWritingDemand = computed(
  () => status.value.kind === "solving" && heldDemand.value !== null && lastOrigin.value === "whatIf",
);

/** The latest demand that is on its way into the text. */
let written: string | null = null;

const isSame = (one: string, other: string): boolean => typed(one) === typed(other);

export function holdDemand(demand: string): void {
  if (!maySteer.peek()) return;
  heldDemand.value = demand;
  showDemand(0);
}

export function writeDemand(): void {
  const [held, range] = [heldDemand.peek(), demandRange.peek()];
  if (held === null || !range) return;
  if (!isSame(held, written ?? range.given)) {
    written = held;
    void applyEdit({ setDemand: { value: held } }).then((isMade) => isMade || returnToText());
  } else if (written === null) heldDemand.value = null;
}

/** A key that is held down makes one change, as a drag does. */
export function writeDemandOnRelease(): void {
  addEventListener("keyup", writeDemand);
  addEventListener("blur", writeDemand);
}

export function dropDemand(): void {
  heldDemand.value = written = null;
}

/** Call when a changed text has been solved. A hand that has moved on since keeps its demand. */
export function catchUpWithDemand(): void {
  const [held, range] = [heldDemand.peek(), demandRange.peek()];
  if (held === null || !range || lastOrigin.peek() !== "whatIf" || isSame(held, range.given)) dropDemand();
}

/** The text has not taken the new demand, so the picture goes back to the text's own. */
function returnToText(): void {
  dropDemand();
  if (dispatch.peek()) showDemand(0);
}

/** 1, 2 or 5 times a power of ten. */
function notchOf({ least, most }: DemandRange, count: number): number {
  const wanted = (roughly(most) - roughly(least)) / count || 1;
  const decade = 10 ** Math.floor(Math.log10(wanted));
  return ([1, 2, 5].find((factor) => factor * decade >= wanted) ?? 10) * decade;
}

/** As it would be typed, and within the range. */
export function demandAt({ least, most }: DemandRange, value: number): string {
  if (value <= roughly(least)) return least;
  return value >= roughly(most) ? most : String(Number(value.toPrecision(14)));
}

export function draggedTo(range: DemandRange, value: number): string {
  const [reach, notch] = [SNAP * (roughly(range.most) - roughly(range.least)), notchOf(range, NOTCHES.drag)];
  const stop = [range.least, range.most, ...range.stops].find((demand) => Math.abs(roughly(demand) - value) <= reach);
  return stop ?? demandAt(range, Math.round(value / notch) * notch);
}

/** By some notches, or with an infinite count to an end. */
export function nudgeDemand(count: number): void {
  const [now, range] = [dispatch.peek(), demandRange.peek()];
  if (!now || !range) return;
  const notch = notchOf(range, NOTCHES.key);
  const from = Number((Math.min(roughly(now.demand), roughly(range.most)) / notch).toPrecision(14));
  holdDemand(demandAt(range, ((count > 0 ? Math.floor(from) : Math.ceil(from)) + count) * notch));
}
