// Ties the text to everything that follows from it: saving, solving, and where the page stands afterwards.
import { batch } from "@preact/signals";
import { solved, solveHere, status } from "./engine/solution";
import { openPastedLinks } from "./files/pasted-link";
import { forgetLink, readLink } from "./files/share";
import { followHistory } from "./files/visits";
import { gridMarks } from "./panels/grid/marks";
import { followCaret, selectAtCaret } from "./panels/input/caret";
import { lineLabels } from "./panels/input/labels";
import { draftsFor } from "./state/grid/draft";
import { outdateNotice } from "./state/interface/notice";
import { offerReloadIfOutdated } from "./state/interface/on-demand";
import { pause } from "./state/playback/player";
import { showChangeFrom, standAt, standFirst } from "./state/solving/first-position";
import { solveText } from "./state/solving/solve";
import { claimText, isEmpty, type Origin, openEditor, underlinePlace } from "./state/text/editor";
import { BLANK, DEFAULT_EXAMPLE } from "./state/text/examples";
import { noteChange, recallText } from "./state/text/saving";
import { editRefusal, isBuilding, isVariant } from "./state/what-if/edits";
import { isEmbedded } from "./storage/address";

export async function start(): Promise<void> {
  const link = readLink();
  const kept = link || isEmbedded ? null : await recallText();
  const text = (link ?? kept)?.text ?? DEFAULT_EXAMPLE;
  const extensions = [lineLabels, followCaret, gridMarks, openPastedLinks, draftsFor(text)];
  openEditor(text, kept?.isOwn ?? false, extensions, (origin, size) => batch(() => onChange(origin, size)));
  status.subscribe((now) => {
    if (now.kind === "refused" && !isEmpty.peek() && now.refusal.grid?.grid.rows.length !== 0)
      underlinePlace(now.refusal);
    // A new worker is a file too.
    if (now.kind === "crashed") void offerReloadIfOutdated();
  });
  const place = followHistory();
  const isFirstVisit = !link && !kept;
  const stand = (): void => (place ? standAt(place) : standFirst(link, isFirstVisit));
  if (isFirstVisit) solveHere(text, stand);
  else solveText(stand);
}

/** Run as one batch, so that nothing sees the new text while the old solution still counts as current. */
function onChange(origin: Origin, size: number): void {
  pause();
  editRefusal.value = null;
  outdateNotice(origin === "typed", size);
  // A frame keeps nothing, so its link is all that a reload would find.
  if (origin !== "link" && !isEmbedded) forgetLink();
  const isWhatIf = origin === "whatIf" || (origin === "history" && isVariant());
  if (!isWhatIf) isBuilding.value = false;
  // A what-if on an example is not the user's own work, but what they build from a blank start is.
  if (origin === "whatIf" && solved.peek()?.text === BLANK) claimText();
  noteChange(origin);
  solveText(isWhatIf ? showChangeFrom : startOver);
}

function startOver(): void {
  standAt(null);
  selectAtCaret();
}
