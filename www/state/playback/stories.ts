// The chapters of the run on show, each as a whole. Not every method tells them.

import { computed } from "@preact/signals";
import type { Story } from "../../../pkg/gensokyo";
import { withViewer } from "../../engine/solution";
import { course, view } from "./position";

export const storyOf = (chapter: number): Story | null =>
  (course.value && withViewer((viewer) => viewer.story(view.value, chapter))) ?? null;

export const hasStories = computed(() => storyOf(0) !== null);
