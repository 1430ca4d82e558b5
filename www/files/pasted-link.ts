// A share link that is pasted as the instance is opened, and not read as one.
import { EditorState } from "@codemirror/state";
import { isQuiz } from "../storage/address";
import { readLink } from "./share";
import { showLink } from "./visits";

/** An address, which mail may have wrapped, with perhaps a chat's words or an embed's HTML around it. */
const LINK = /^(?<before>[^#]*)(?<fragment>#v\d+\.[\w-]+(?:\r?\n[\w-]+(?=\r?\n|$))*)(?<after>[\s\S]*)$/;
/** Several times the longest link. */
const LONGEST = 50_000;

function linkIn(text: string): { fragment: string; asksQuiz: boolean } | null {
  const { before = "", fragment, after = "" } = (text.length <= LONGEST && LINK.exec(text.trim())?.groups) || {};
  // A fragment with no address could be a comment, such as `#v1.2 of my test`, and numbers could be an instance.
  const hasNumbers = [...before.split("\n").slice(0, -1), ...after.split("\n").slice(1)].some((line) =>
    /\d/.test(line),
  );
  const isLink = fragment && !hasNumbers && (before.includes("://") || (!before && !after && fragment.length > 20));
  return isLink ? { fragment: fragment.replace(/\s/g, ""), asksQuiz: /[?&;]predict\b/.test(before) } : null;
}

/** Tells whether the text was a link. A damaged one gets its notice, and leaves the instance alone. */
export function openIfLink(text: string): boolean {
  const { fragment, asksQuiz } = linkIn(text) ?? {};
  if (!fragment) return false;
  const link = readLink(fragment);
  if (!link) return true;
  if (asksQuiz && !isQuiz) location.assign(`?predict${fragment}`);
  else if (location.hash === fragment) showLink(link);
  else location.hash = fragment;
  return true;
}

/** In a comment, a link stays text. */
export const openPastedLinks = EditorState.transactionFilter.of((change) => {
  if (!change.isUserEvent("input")) return change;
  let pasted = "";
  change.changes.iterChanges((from, _to, _fromAfter, _toAfter, inserted) => {
    const line = change.startState.doc.lineAt(from);
    const isInComment = /#|%|\/\//.test(line.text.slice(0, from - line.from));
    if (!isInComment && inserted.length <= LONGEST) pasted = inserted.toString();
  });
  if (!linkIn(pasted)) return change;
  // The editor takes no other change in the middle of this one.
  queueMicrotask(() => openIfLink(pasted));
  return [];
});
