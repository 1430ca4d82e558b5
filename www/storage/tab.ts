// This tab's text, in sessionStorage: it is written at once, so even a reload right after a key finds it.
import { signal } from "@preact/signals";
import { keep, recall, recallJson } from "./slots";

export interface TabText {
  /** The id of the same text among the saved texts. */
  id: string;
  isOwn: boolean;
  /** Left out where it does not fit. */
  text?: string;
}

/** What would lose the text, because the browser would not store it. */
export const lostBy = signal<"reload" | "closing" | null>(null);

/** No browser has room for more. */
const LONGEST_TEXT = 5 << 20;

export function recallTab(): TabText | null {
  const { id, isOwn, text } = Object(recallJson("v2/tab"));
  if (typeof id !== "string") return null;
  return { id, isOwn: isOwn === true, text: typeof text === "string" ? text : undefined };
}

/** Tells whether the text itself was kept. */
export function keepTab({ text, ...rest }: Required<TabText>): boolean {
  if (text.length <= LONGEST_TEXT && keep("v2/tab", JSON.stringify({ ...rest, text }))) return true;
  keep("v2/tab", JSON.stringify(rest));
  return false;
}

/**
 * Tells the next page in this tab which saved text is this tab's draft, and so may be replaced. It is written only as
 * the page closes, and erased by the page that follows, because a duplicated tab starts with a copy of sessionStorage
 * and must not replace the original's draft.
 */
export function handOverDraft(id: string | undefined): void {
  keep("v3/draft", id ?? "");
}

export function takeOverDraft(): string | null {
  const [id, [navigation]] = [recall("v3/draft"), performance.getEntriesByType("navigation")];
  if (id) handOverDraft(undefined);
  const type = (navigation as PerformanceNavigationTiming | undefined)?.type;
  const isFromHere = type === "navigate" && document.referrer.startsWith(new URL(".", location.href).href);
  return type === "reload" || isFromHere ? id : null;
}
