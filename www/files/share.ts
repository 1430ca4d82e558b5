import { decodeLink, encodeLink, type Link } from "../../pkg/gensokyo";
import { status } from "../engine/solution";
import { currentText } from "../state/editor";
import { notice, warn } from "../state/notice";
import { level, step, view } from "../state/position";
import { download } from "./download";

export function readLink(): Link | null {
  if (location.hash.length <= 1) return null;
  try {
    return decodeLink(location.hash.slice(1));
  } catch (thrown) {
    const fault = thrown === "unknownVersion" || thrown === "tooLong" ? thrown : "damaged";
    warn((words) => words.share.faults[fault]);
    return null;
  }
}

/** Once the text has changed, a reload must bring back the text and not the link. */
export function forgetLink(): void {
  if (location.hash) history.replaceState(null, "", location.pathname + location.search);
}

export async function share(): Promise<void> {
  const text = currentText();
  const isCurrent = status.peek().kind === "current";
  const place = isCurrent
    ? { view: view.peek(), step: step.peek(), level: level.peek() }
    : { view: "steps" as const, step: 0, level: "0" };
  const address = new URL(location.href);
  try {
    address.hash = encodeLink({ text, ...place });
  } catch {
    const run = () => download(text.trimStart().startsWith("{") ? "instance.json" : "instance.in", text);
    warn((words) => words.share.tooLong, { label: (words) => words.share.saveFile, run });
    return;
  }
  const shown = { field: address.href };
  notice.value = { ...shown, say: (words) => words.share.copyIt };
  try {
    await navigator.clipboard.writeText(address.href);
    notice.value = { ...shown, say: (words) => words.share.copied };
  } catch {
    // The link is on show, to be copied by hand.
  }
}
