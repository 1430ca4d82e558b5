// Finds a share link in a pasted text.
import { withFlag } from "../storage/address";

/** An address, which mail may have wrapped, with perhaps a chat's words or an embed's HTML around it. */
const LINK = /^(?<before>[^#]*)(?<fragment>#v\d+\.[\w-]+(?:\r?\n[\w-]+(?=\r?\n|$))*)(?<after>[\s\S]*)$/;
/** Several times the longest link. */
export const LONGEST = 50_000;

interface Found {
  fragment: string;
  isQuiz: boolean;
}

export function linkIn(text: string): Found | null {
  const { before = "", fragment, after = "" } = (text.length <= LONGEST && LINK.exec(text.trim())?.groups) || {};
  // A fragment with no address could be a comment, such as `#v1.2 of my test`, and numbers could be an instance.
  const hasNumbers = [...before.split("\n").slice(0, -1), ...after.split("\n").slice(1)].some((line) =>
    /\d/.test(line),
  );
  const isLink = fragment && !hasNumbers && (before.includes("://") || (!before && !after && fragment.length > 20));
  return isLink ? { fragment: fragment.replace(/\s/g, ""), isQuiz: /[?&;]predict\b/.test(before) } : null;
}

/** In a comment, a link stays text. */
export const endsInComment = (lineSoFar: string): boolean => /#|%|\/\//.test(lineSoFar);

/** Goes to the link without loading the page again, which the browser would do for a change of `?predict`. */
export function goToLink({ fragment, isQuiz }: Found): void {
  history.pushState(null, "", withFlag(withFlag(location.href, "back", false), "predict", isQuiz) + fragment);
  dispatchEvent(new PopStateEvent("popstate"));
}
