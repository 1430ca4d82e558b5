// The chapters of the run on show, each as a whole. Not every method tells them.

import { computed } from "@preact/signals";
import type { Story } from "../../../pkg/gensokyo";
import { withViewer } from "../../engine/solution";
import { predicts } from "../../storage/settings";
import { course, shownStep, view } from "./position";

export const storyOf = (chapter: number): Story | null =>
  (course.value && withViewer((viewer) => viewer.story(view.value, chapter))) ?? null;

export const hasStories = computed(() => storyOf(0) !== null);

/** While it holds, nothing on the page may give away how a round ends. */
export const isPredicting = computed(() => predicts.value && hasStories.value);

/** Nor how the run ends, until it has. */
export const hidesEnding = computed(() => isPredicting.value && shownStep.value?.stop.step !== course.value?.lastStep);
