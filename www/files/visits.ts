// Opens links, and gives each entry of the browser's history back what it showed, for Back and Forward.
import type { Link } from "../../pkg/gensokyo";
import { status } from "../engine/solution";
import { followQuizInAddress } from "../state/playback/quiz";
import { openAt, standAt } from "../state/solving/first-position";
import { onceSolved } from "../state/solving/solve";
import { currentText, isOwnText } from "../state/text/editor";
import { DEFAULT_EXAMPLE } from "../state/text/examples";
import { recallText, switchText } from "../state/text/saving";
import { dropFlag, hasLink } from "../storage/address";
import { keepPlace, recallPlace } from "../storage/place";
import { currentLink, readLink } from "./share";

/** Each link that is opened begins a visit. An anchor stays within the one before. */
let visit = 0;
const leftAt = new Map<number, Link & { isOwn: boolean }>();

function enter(next: number): void {
  visit = next;
  history.replaceState({ visit }, "");
}

export function showLink(link: Link): void {
  switchText(link.text, "link");
  onceSolved(() => openAt(link));
}

async function returnTo(known: number): Promise<void> {
  const left = leftAt.get(known);
  const link = !left && readLink();
  enter(known);
  if (left) {
    switchText(left.text, hasLink() ? "link" : left.isOwn ? "file" : "offered");
    onceSolved(() => standAt(left));
  } else if (link) showLink(link);
  else if (!hasLink()) {
    // The page has been reloaded since it was here.
    const kept = await recallText();
    switchText(kept?.text ?? DEFAULT_EXAMPLE, kept?.isOwn ? "file" : "offered");
  }
}

function onNavigation(): void {
  const known: number | undefined = history.state?.visit;
  followQuizInAddress();
  if (known === visit) return;
  leftAt.set(visit, { ...currentLink(), isOwn: isOwnText() });
  // An entry that was left while the wasm was on its way has no number.
  if (known !== undefined || !location.href.includes("#")) {
    void returnTo(known ?? Math.random());
    return;
  }
  const link = readLink();
  enter(link ? Math.random() : visit);
  if (link) showLink(link);
}

function notePlace(): void {
  if (status.peek().kind === "current") keepPlace(currentLink(), visit);
}

/** Tells where the page stood in this text before a reload or a trip to another page, if there was one. */
export function followHistory(): Link | null {
  enter(history.state?.visit ?? Math.random());
  addEventListener("popstate", onNavigation);
  addEventListener("pagehide", notePlace);
  // A phone may discard a hidden tab with no more warning.
  document.addEventListener("visibilitychange", notePlace);
  return recallPlace(currentText(), dropFlag("back") ? "last" : visit);
}
