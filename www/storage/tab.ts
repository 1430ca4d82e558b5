// This tab's text, in sessionStorage: it is written at once, so even a reload right after a key finds it.
import { keep, recallJson } from "./slots";

export interface TabText {
  /** The same text on the shelf. */
  id: string;
  /** Whether that is this tab's working copy, to be removed at its next save. */
  isDraft: boolean;
  isOwn: boolean;
  /** Left out where it does not fit. */
  text?: string;
}

/** No browser has room for more. */
const LONGEST_TEXT = 5 << 20;

export function recallTab(): TabText | null {
  const { id, isDraft, isOwn, text } = Object(recallJson("v2/tab"));
  if (typeof id !== "string") return null;
  return { id, isDraft: isDraft === true, isOwn: isOwn === true, text: typeof text === "string" ? text : undefined };
}

/** Tells whether the text itself was kept. */
export function keepTab({ text, ...rest }: Required<TabText>): boolean {
  if (text.length <= LONGEST_TEXT && keep("v2/tab", JSON.stringify({ ...rest, text }))) return true;
  keep("v2/tab", JSON.stringify(rest));
  return false;
}
