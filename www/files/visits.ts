// Opens links, and gives each entry of the browser's history back what it showed, for Back and Forward.
import type { Link } from "../../pkg/gensokyo";
import { status } from "../engine/solution";
import { standAt } from "../state/solving/first-position";
import { onceSolved } from "../state/solving/solve";
import { currentText, isOwnText } from "../state/text/editor";
import { DEFAULT_EXAMPLE } from "../state/text/examples";
import { recallText, switchText } from "../state/text/saving";
import { hasLink } from "../storage/address";
import { keepPlace, recallPlace } from "../storage/place";
import { currentLink, readLink } from "./share";

/** Each link that is opened begins a visit. An anchor stays within the one before. */
let visit = 0;
const leftAt = new Map<number, Link & { isOwn: boolean }>();

function enter(next: number): void {
  visit = next;
  history.replaceState({ visit }, "");
}

export function showLink(link: Link, origin: "link" | "file" | "offered" = "link"): void {
  switchText(link.text, origin);
  onceSolved(() => standAt(link));
}

async function returnTo(known: number): Promise<void> {
  const left = leftAt.get(known);
  const link = left ?? readLink();
  enter(known);
  if (link) showLink(link, hasLink() ? "link" : left?.isOwn ? "file" : "offered");
  else if (!hasLink()) {
    // The page has been reloaded since it was here.
    const kept = await recallText();
    switchText(kept?.text ?? DEFAULT_EXAMPLE, kept?.isOwn ? "file" : "offered");
  }
}

function onNavigation(): void {
  const known: number | undefined = history.state?.visit;
  if (known === visit) return;
  leftAt.set(visit, { ...currentLink(), isOwn: isOwnText() });
  if (known !== undefined) {
    void returnTo(known);
    return;
  }
  const link = readLink();
  enter(link ? Math.random() : visit);
  if (link) showLink(link);
}

function notePlace(): void {
  if (status.peek().kind === "current") keepPlace(currentLink(), visit);
}

/** Tells where the page stood in this text before a reload, if this is one. */
export function followHistory(): Link | null {
  enter(history.state?.visit ?? Math.random());
  addEventListener("popstate", onNavigation);
  addEventListener("pagehide", notePlace);
  // A phone may discard a hidden tab with no more warning.
  document.addEventListener("visibilitychange", notePlace);
  return recallPlace(currentText(), visit);
}
