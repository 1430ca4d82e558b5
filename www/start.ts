// Ties the text to everything that follows from it: saving, solving, and where the page stands afterwards.
import type { Link } from "../pkg/gensokyo";
import { solve, status } from "./engine/solution";
import { forgetLink, readLink } from "./files/share";
import { showChangeFrom, standAt } from "./state/arrival";
import { currentText, type Origin, openEditor, underlinePlace } from "./state/editor";
import { DEFAULT_EXAMPLE } from "./state/examples";
import { notice } from "./state/notice";
import { pause } from "./state/player";
import { noteChange, savedText, supplantText } from "./state/saving";
import { solveAgain } from "./state/solving";
import { baseline, editRefusal } from "./state/what-if";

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

function onChange(origin: Origin): void {
  pause();
  notice.value = editRefusal.value = null;
  if (origin !== "link") forgetLink();
  noteChange(origin);
  const link = origin === "link" ? opening : null;
  const isWhatIf = origin === "whatIf" || (origin === "history" && baseline.peek() !== null);
  void solve(currentText(), (previous) => (isWhatIf ? showChangeFrom(previous) : standAt(link)));
}
