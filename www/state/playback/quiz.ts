// Whether the page asks how each round ends, and so what it must keep to itself. Every view and export obeys this.
import { computed, signal } from "@preact/signals";
import { asksQuiz, dropFlag } from "../../storage/address";
import { predicts } from "../../storage/settings";
import { type Notice, notice } from "../interface/notice";
import { course, type ShownStep, shownStep } from "./position";
import { hasStories } from "./stories";

/** A quiz link is on until it is ended, whatever the visitor's own setting is. Without one, that setting decides. */
const byLink = signal<boolean | null>(asksQuiz() || null);
export const isQuiz = computed(() => byLink.value ?? predicts.value);

/** Whether the quiz's own view is on show. Nothing there may give away how a round ends. */
export const isPredicting = computed(() => isQuiz.value && hasStories.value);

/** Until the last step, nothing may give away how the whole run ends. */
export const hidesEnding = computed(() => isPredicting.value && shownStep.value?.stop.step !== course.value?.lastStep);

export function followQuizInAddress(): void {
  byLink.value = asksQuiz() || null;
}

export function startQuiz(): void {
  [byLink.value, predicts.value] = [null, true];
}

export function endQuiz(): void {
  if (dropFlag("predict")) byLink.value = false;
  else predicts.value = false;
}

let offerToEnd: Notice | null = null;
let offeredAt: ShownStep | null = null;

/** For whatever shows how the run ends. In the middle of a quiz, the user is asked first whether to end that. */
export function reveal(show: () => void): void {
  if (!hidesEnding.peek()) {
    show();
    return;
  }
  const run = (): void => {
    endQuiz();
    show();
  };
  offerToEnd = { say: (words) => words.predict.wouldTell, action: { label: (words) => words.predict.end, run } };
  [notice.value, offeredAt] = [offerToEnd, shownStep.peek()];
  // On a narrow screen, what was pressed may be far below.
  requestAnimationFrame(() => document.querySelector(".notice")?.scrollIntoView({ block: "nearest" }));
}

export function withdrawOfferToEnd(): void {
  if (notice.peek() === offerToEnd) notice.value = null;
}

export function withdrawOfferOnMove(): void {
  shownStep.subscribe((now) => now === offeredAt || withdrawOfferToEnd());
  isQuiz.subscribe(withdrawOfferToEnd);
}
