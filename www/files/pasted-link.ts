// A share link that is pasted as the instance is opened, and not read as one.
import { EditorState } from "@codemirror/state";
import { asksQuiz } from "../storage/address";
import { endsInComment, goToLink, LONGEST, linkIn } from "./link-in-text";
import { readLink } from "./share";
import { showLink } from "./visits";

/** Tells whether the text was a link. A damaged one gets its notice, and leaves the instance alone. */
export function openIfLink(text: string): boolean {
  const found = linkIn(text);
  if (!found) return false;
  const link = readLink(found.fragment);
  if (!link) return true;
  if (found.isQuiz === asksQuiz() && found.fragment === location.hash) showLink(link);
  else goToLink(found);
  return true;
}

export const openPastedLinks = EditorState.transactionFilter.of((change) => {
  if (!change.isUserEvent("input")) return change;
  let pasted = "";
  change.changes.iterChanges((from, _to, _fromAfter, _toAfter, inserted) => {
    const line = change.startState.doc.lineAt(from);
    const isInComment = endsInComment(line.text.slice(0, from - line.from));
    if (!isInComment && inserted.length <= LONGEST) pasted = inserted.toString();
  });
  if (!linkIn(pasted)) return change;
  // The editor takes no other change in the middle of this one.
  queueMicrotask(() => openIfLink(pasted));
  return [];
});
