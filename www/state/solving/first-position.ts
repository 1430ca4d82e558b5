// Chooses the view and the step at which a new solution is first shown.

import type { Link } from "../../../pkg/gensokyo";
import { type Solved, solved, withViewer } from "../../engine/solution";
import { asksQuiz } from "../../storage/address";
import { words } from "../../words";
import { deselect } from "../interface/selection";
import { announce } from "../playback/announcement";
import { viewInLink } from "../playback/in-link";
import { wantsNetwork } from "../playback/network";
import { pause } from "../playback/player";
import {
  allRounds,
  FURTHEST_STEP,
  isSteered,
  level,
  OTHER_VIEWS,
  shownStep,
  standAfresh,
  type View,
  view,
} from "../playback/position";
import { isQuiz } from "../playback/quiz";
import { catchUpWithDemand, dropDemand } from "../what-if/demand";
import { baseline, catchUpWithEdits, isBuilding, startEditsAfresh } from "../what-if/edits";

const isView = (name: string): name is View =>
  OTHER_VIEWS.some((other) => other === name) || Object.hasOwn(words.peek().methods, name);

export function standAt(link: Link | null): void {
  pause();
  startEditsAfresh();
  isSteered.value = false;
  deselect();
  dropDemand();
  const at = link ?? { view: isQuiz.peek() ? "steps" : "dispatch", step: 0, level: "0" };
  const { name, isLeap, isNetwork } = viewInLink(at.view);
  if (link) wantsNetwork.value = isNetwork;
  standAfresh({ ...at, view: isView(name) ? name : "steps", isLeap });
  // The page's own links name a real step, so only a failed test asks for this one.
  announce(at.view === "steps" && at.step === FURTHEST_STEP ? "failure" : null);
}

/** A quiz needs a round that is still to be decided. */
const leavesQuestions = (link: Link): boolean =>
  viewInLink(link.view).name === "steps" && allRounds().some(({ decidedAt }) => link.step < (decidedAt ?? 0));

/** For a link that is opened afresh. Unless it is a quiz, it opens where it says, whatever the visitor's setting. */
export function openAt(link: Link | null): void {
  if (link) wantsNetwork.value = viewInLink(link.view).isNetwork;
  standAt(link && asksQuiz() && !leavesQuestions(link) ? null : link);
}

/** When the page opens. A first visit sees the finished example, since that shows the idea. */
export function standFirst(link: Link | null, isFirstVisit: boolean): void {
  if (!isFirstVisit || isQuiz.peek()) openAt(link);
  else {
    standAfresh({ view: "steps", step: Infinity, level: "0" });
    startEditsAfresh();
    announce("welcome");
  }
}

function isOtherDemand(previous: Solved | null): boolean {
  const [before, after] = [previous?.outline, solved.peek()?.outline];
  return before?.spare === "0" && after?.spare === "0" && before.volume !== after.volume;
}

export function showChangeFrom(previous: Solved | null): void {
  pause();
  catchUpWithEdits(previous);
  catchUpWithDemand();
  baseline.value = previous && { volume: previous.outline.volume, cost: previous.outline.cost };
  // The end of the new run would answer its questions.
  if (isBuilding.peek() || (isQuiz.peek() && view.peek() === "steps"))
    standAfresh({ view: "steps", step: 0, level: "0" });
  else standAfresh({ view: view.peek(), step: Infinity, level: level.peek() });
  // The slider has shown what another demand does already.
  announce(view.peek() === "dispatch" && isOtherDemand(previous) ? null : "whatIf");
}

/** While an instance is being built, the columns stand where no change will move them. Any other picture ends that. */
export function followBuilding(): void {
  shownStep.subscribe((now) => {
    if (now?.view !== "steps" || now.stop.step !== 0) isBuilding.value = false;
    else if (isBuilding.peek()) withViewer((viewer) => viewer.showDraft());
  });
}
