import { signal } from "@preact/signals";
import type { ComponentChildren } from "preact";
import type { Words } from "../../words";

/** A message across the top of the page. It is worded when shown, so it follows a change of language. */
export interface Notice {
  say: (words: Words) => ComponentChildren;
  isProblem?: boolean;
  /** It stays through single keys. Any other goes at the next change to the text. */
  outlastsTyping?: boolean;
  /** Text to copy, such as a link. */
  field?: string;
  action?: { label: (words: Words) => string; run: () => void };
}

export const notice = signal<Notice | null>(null);

export function warn(say: Notice["say"], action?: Notice["action"]): void {
  notice.value = { say, action, isProblem: true };
}

/** A key adds or removes at most this many characters, even through an input method. */
const LONGEST_KEY = 8;

/** For a change to the text, which removed and added so many characters in all. */
export function outdateNotice(isTyped: boolean, size: number): void {
  if (!(isTyped && size <= LONGEST_KEY && notice.peek()?.outlastsTyping)) notice.value = null;
}
