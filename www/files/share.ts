import { signal } from "@preact/signals";
import { decodeLink, encodeLink, type Link } from "../../pkg/gensokyo";
import { status } from "../engine/solution";
import { type Notice, notice, warn } from "../state/interface/notice";
import { viewForLink } from "../state/playback/in-link";
import { level, step, view } from "../state/playback/position";
import { currentText } from "../state/text/editor";
import { hasLink } from "../storage/address";
import type { Words } from "../words";
import { downloadText } from "./download";

const EMBEDDED_HEIGHT = 620;

/** Why the link could not be read. */
export const linkFault = signal<Notice["say"] | null>(null);

export function readLink(fragment = location.hash): Link | null {
  if (!hasLink(fragment)) return null;
  try {
    return decodeLink(fragment.slice(1));
  } catch (thrown) {
    const fault = thrown === "unknownVersion" || thrown === "tooLong" ? thrown : "damaged";
    linkFault.value = (words) => words.share.faults[fault];
    warn(linkFault.value);
    return null;
  }
}

/** Once the text has changed, a reload must bring back the text and not the link. */
export function forgetLink(): void {
  if (hasLink()) history.replaceState(history.state, "", location.pathname + location.search);
}

/** The text, and where in its run the page stands. */
export function currentLink(): Link {
  const text = currentText();
  return status.peek().kind === "current"
    ? { text, view: viewForLink(), step: step.peek(), level: level.peek() }
    : { text, view: view.peek() === "dispatch" ? "dispatch" : "steps", step: 0, level: "0" };
}

/** The address of the page as it stands, perhaps in one of its modes, unless the text is too long for one. */
export function currentAddress(mode?: "embed" | "predict"): URL | null {
  const address = new URL(location.href);
  for (const own of ["embed", "predict"]) address.searchParams.delete(own);
  if (mode) address.search += address.search ? `&${mode}` : mode;
  try {
    address.hash = encodeLink(currentLink());
    return address;
  } catch {
    return null;
  }
}

export const saveFileAction = {
  label: (words: Words): string => words.share.saveFile,
  run: (): void => downloadText(currentText()),
};

/** Must be reached from the click with no `await` between, or Safari refuses the clipboard. */
function offer(shown: Notice & { field: string }, onceCopied: Notice["say"]): void {
  notice.value = shown;
  navigator.clipboard?.writeText(shown.field).then(
    () => {
      if (notice.peek() === shown) notice.value = { ...shown, say: onceCopied };
    },
    // The text is on show, to be copied by hand.
    () => {},
  );
}

function frameFor({ href }: URL): string {
  const frame = document.createElement("iframe");
  const attributes = { src: href, title: document.title, width: "100%", height: EMBEDDED_HEIGHT };
  for (const [name, value] of Object.entries(attributes)) frame.setAttribute(name, String(value));
  return frame.outerHTML;
}

export const WAYS_TO_SHARE = ["link", "predict", "embed"] as const;

export function share(way: (typeof WAYS_TO_SHARE)[number]): void {
  const address = currentAddress(way === "link" ? undefined : way);
  if (!address) warn((words) => words.share.tooLong, saveFileAction);
  else if (address.protocol === "file:") {
    notice.value = { say: (words) => words.share.onDisk, field: address.href, action: saveFileAction };
  } else {
    const field = way === "embed" ? frameFor(address) : address.href;
    offer({ say: (words) => words.share.ways[way].copyIt, field }, (words) => words.share.ways[way].copied);
  }
}
