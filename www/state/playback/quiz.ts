// Whether the page asks how each round ends, and so what it must keep to itself. Every view and export obeys this.
import { computed, signal } from "@preact/signals";
import { asksQuiz, dropFlag } from "../../storage/address";
import { predicts } from "../../storage/settings";
import type { Words } from "../../words";
import { type Notice, notice } from "../interface/notice";
import { course, shownStep } from "./position";
import { hasStories } from "./stories";

/** Whether the quiz came with the address, and not from the visitor's own setting. */
export const isSetQuiz = signal(asksQuiz());
export const isQuiz = computed(() => isSetQuiz.value || predicts.value);

/** While it holds, nothing on the page may give away how a round ends. */
export const isPredicting = computed(() => isQuiz.value && hasStories.value);

/** Nor how the run ends, until it has. */
export const hidesEnding = computed(() => isPredicting.value && shownStep.value?.stop.step !== course.value?.lastStep);

export function followQuizInAddress(): void {
  isSetQuiz.value = asksQuiz();
}

export function endQuiz(): void {
  dropFlag("predict");
  followQuizInAddress();
  predicts.value = false;
}

let question: Notice | null = null;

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
  question = { say: (words) => words.predict.wouldTell, action: { label: (words: Words) => words.predict.end, run } };
  notice.value = question;
}

/** Going on with the quiz is an answer too. */
export function withdrawQuestionOnMove(): void {
  const withdraw = (): void => {
    if (notice.peek() === question) notice.value = null;
  };
  shownStep.subscribe(withdraw);
  isQuiz.subscribe(withdraw);
}
