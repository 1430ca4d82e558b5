// How Play shares its time out among the steps of a large run.
import type { Chapter, Course, Stride } from "../../../pkg/gensokyo";

const RUN_MILLISECONDS = 60_000;
export const LONGEST_MILLISECONDS = 3600;
/** The first key moments show the pattern that the others repeat, so they are not hurried. These are a whole round. */
const OPENING_MOMENTS = 7;

/** How long each kind of step stays, where an ordinary one stays for 1. */
const WEIGHTS = { routine: 0.1, allRoutine: 1, ordinary: 1, key: 3, firstReroute: 5, pourOrSplit: 7.5 };

function weightOf(step: number, isKey: boolean, chapter: Chapter | undefined): number {
  const routineEnd = chapter ? chapter.first + chapter.routineSteps : 0;
  if (chapter && step > chapter.first && step <= routineEnd) return isKey ? WEIGHTS.allRoutine : WEIGHTS.routine;
  if (!isKey) return WEIGHTS.ordinary;
  if (step === chapter?.first || (step === chapter?.last && chapter.splits)) return WEIGHTS.pourOrSplit;
  return step === routineEnd + 1 && step < (chapter?.decidedAt ?? 0) ? WEIGHTS.firstReroute : WEIGHTS.key;
}

/** For each step, the milliseconds for which it stays on show, so that the whole run takes a minute at most. */
export function dwells({ lastStep, keySteps, chapters }: Course, stride: Stride): Float64Array {
  const [weights, keys] = [new Float64Array(lastStep + 1), new Set(keySteps)];
  for (let [step, index] = [1, 0]; step <= lastStep; step++) {
    if (step > (chapters[index]?.last ?? lastStep)) index++;
    const chapter = step >= (chapters[index]?.first ?? Infinity) ? chapters[index] : undefined;
    if (stride === "step" || keys.has(step)) weights[step] = weightOf(step, keys.has(step), chapter);
  }
  const opening = new Set(stride === "step" ? [] : keySteps.slice(0, OPENING_MOMENTS));
  const rest = weights.reduce((sum, weight, step) => sum + (opening.has(step) ? 0 : weight), 0);
  const pace = (RUN_MILLISECONDS - opening.size * LONGEST_MILLISECONDS) / Math.max(rest, 1);
  const unhurried = (weight: number): number => LONGEST_MILLISECONDS * (weight < WEIGHTS.key ? 0.5 : 1);
  return weights.map((weight, step) => Math.min(unhurried(weight), opening.has(step) ? Infinity : weight * pace));
}
