// Where the page stands when a new solution arrives.
import type { Link } from "../../pkg/gensokyo";
import type { Solved } from "../engine/solution";
import { pause } from "./player";
import { lastStep, level, showView, step, type View, view } from "./position";
import { deselect } from "./selection";
import { baseline } from "./what-if";

export function standAt(link: Link | null): void {
  pause();
  baseline.value = null;
  deselect();
  step.value = link?.step ?? 0;
  level.value = link?.level ?? "0";
  showView((link?.view ?? "steps") as View, 0);
}

export function showChangeFrom(previous: Solved | null): void {
  pause();
  baseline.value = previous && { volume: previous.outline.volume, cost: previous.outline.cost };
  step.value = lastStep.peek();
  showView(view.peek(), 0);
}
