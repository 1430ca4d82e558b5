// Where the page stands when a new solution arrives.

import type { Link } from "../../pkg/gensokyo";
import { type Solved, withViewer } from "../engine/solution";
import { words } from "../words";
import { pause } from "./player";
import { isSteered, level, shownStep, standAfresh, type View, view } from "./position";
import { deselect } from "./selection";
import { baseline, catchUpWithEdits, isBuilding, startEditsAfresh } from "./what-if";

const isView = (name: string): name is View =>
  name === "rising" || name === "proof" || Object.hasOwn(words.peek().methods, name);

export function standAt(link: Link | null): void {
  pause();
  startEditsAfresh();
  baseline.value = null;
  isSteered.value = false;
  deselect();
  const at = link ?? { view: "steps", step: 0, level: "0" };
  standAfresh({ ...at, view: isView(at.view) ? at.view : "steps" });
}

export function showChangeFrom(previous: Solved | null): void {
  pause();
  catchUpWithEdits(previous);
  baseline.value = previous && { volume: previous.outline.volume, cost: previous.outline.cost };
  if (isBuilding.peek()) standAfresh({ view: "steps", step: 0, level: "0" });
  else standAfresh({ view: view.peek(), step: Infinity, level: level.peek() });
}

// At the start of an instance that is being built, the columns stand where no change will move them.
shownStep.subscribe((now) => {
  if (isBuilding.peek() && now?.view === "steps" && now.stop.step === 0) withViewer((viewer) => viewer.showDraft());
});
