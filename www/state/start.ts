// Ties the text to everything that follows from it: saving, solving, and where the page stands afterwards.
import type { Link } from "../../pkg/gensokyo";
import { DEFAULT_EXAMPLE } from "../examples";
import { currentText, type Origin, openEditor, underlinePlace } from "./editor";
import { notice } from "./notice";
import { pause } from "./player";
import { lastStep, level, showView, step, view } from "./position";
import { noteChange, savedText, supplantText } from "./saving";
import { deselect } from "./selection";
import { forgetLink, readLink } from "./share";
import { type Solved, solve, status } from "./solution";
import { baseline, editRefusal } from "./what-if";

/** The link whose text is being solved. */
let opening: Link | null = null;

export function start(): void {
  openEditor(savedText() ?? DEFAULT_EXAMPLE, onChange);
  status.subscribe((now) => {
    if (now.kind === "refused") underlinePlace(now.refusal);
  });
  addEventListener("hashchange", openLink);
  openLink();
  if (!opening) solveAgain();
}

function openLink(): void {
  opening = readLink();
  if (opening) supplantText(opening.text, "link");
}

export function solveAgain(): void {
  void solve(currentText(), () => standAt(null));
}

function onChange(origin: Origin): void {
  pause();
  notice.value = editRefusal.value = null;
  if (origin !== "link") forgetLink();
  noteChange(origin);
  const link = origin === "link" ? opening : null;
  const isWhatIf = origin === "whatIf" || (origin === "history" && baseline.peek() !== null);
  void solve(currentText(), (previous) => (isWhatIf ? showChangeFrom(previous) : standAt(link)));
}

function standAt(link: Link | null): void {
  pause();
  baseline.value = null;
  deselect();
  step.value = link?.step ?? 0;
  level.value = link?.level ?? "0";
  showView(link?.view ?? "steps", 0);
}

function showChangeFrom(previous: Solved | null): void {
  pause();
  baseline.value = previous && { volume: previous.outline.volume, cost: previous.outline.cost };
  step.value = lastStep.peek();
  showView(view.peek(), 0);
}
