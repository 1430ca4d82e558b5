/** Whether the page is a guest in another one. It then shows the stage alone, and neither reads nor writes storage. */
export const isEmbedded = new URLSearchParams(location.search).has("embed");

/** Whether the address asks for a quiz. Predict is then on, without becoming the visitor's setting. */
export const isQuiz = new URLSearchParams(location.search).has("predict");

/** Any other fragment is a plain anchor. */
export const hasLink = (fragment = location.hash): boolean => /^#v\d+\./.test(fragment);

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
