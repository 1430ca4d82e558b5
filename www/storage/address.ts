/** Whether the page is a guest in another one. It then shows the stage alone, and neither reads nor writes storage. */
export const isEmbedded = new URLSearchParams(location.search).has("embed");

/** `back` is on the way back from the essay or the test page, until the full page has found its place again. */
type Flag = "predict" | "back";

export const hasFlag = (flag: Flag): boolean => new URLSearchParams(location.search).has(flag);

/** Whether the address asks for a quiz. Predict is then on, without becoming the visitor's setting. */
export const asksQuiz = (): boolean => hasFlag("predict");

/** Any other fragment is a plain anchor. */
export const hasLink = (fragment = location.hash): boolean => /^#v\d+\./.test(fragment);

/** An address with no fragment, and with one flag of its query set or cleared. */
export function withFlag(address: string, flag: Flag, isSet: boolean): string {
  const [path = "", query = ""] = address.replace(/#.*/s, "").split("?");
  const flags = query.split("&").filter((other) => other && other.split("=")[0] !== flag);
  if (isSet) flags.push(flag);
  return flags.length > 0 ? `${path}?${flags.join("&")}` : path;
}

/** Takes a flag out of the address. Tells whether it was there. */
export function dropFlag(flag: Flag): boolean {
  if (!hasFlag(flag)) return false;
  history.replaceState(history.state, "", withFlag(location.href, flag, false) + location.hash);
  return true;
}

/** For a trip between our pages. A link's text and a quiz are kept nowhere but in the address, so they go along. */
export const onward = (address: string): string =>
  withFlag(address, "predict", asksQuiz()) + (hasLink() ? location.hash : "");

/** The essay's own pages, which the build writes beside the full page. The single file has none. */
export const ESSAY_PAGES = { en: "learn.html", zh: "learn.zh.html" };
export const hasEssayPages = import.meta.env.MODE !== "single-file";

/** If this is one of those pages, its language. */
export const servedLanguage = (["en", "zh"] as const).find((it) => it === document.documentElement.dataset.essay);

/** The full page's address. */
export const HOME = servedLanguage ? "./" : location.pathname;

export type OtherPage = "learn" | "proofs" | "test";

/** The page that the address asks for in place of the full one. */
export const otherPage: OtherPage | undefined = servedLanguage
  ? "learn"
  : (["learn", "proofs", "test"] as const).find(
      (name) => !isEmbedded && new URLSearchParams(location.search).has(name),
    );
