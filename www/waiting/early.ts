// A script of its own, which runs while the wasm is still on its way. It shows a first visitor the picture that the
// build put in the HTML, and notes what anyone does meanwhile.
import { hasLink, isEmbedded, isQuiz, otherPage } from "../storage/address";
import { browserLanguage, recallSettings } from "../storage/preferences";
import { recall } from "../storage/slots";
import { listen } from "./listen";

/** Without making the database, which is the page's to make. */
function hasSavedTexts(): Promise<boolean> {
  return new Promise((tell) => {
    const opening = indexedDB.open("gensokyo");
    opening.onupgradeneeded = () => opening.transaction?.abort();
    opening.onerror = () => tell(false);
    opening.onsuccess = () => {
      const counting = opening.result.transaction("entries").objectStore("entries").count();
      counting.onsuccess = () => tell(counting.result > 0);
      opening.result.close();
    };
  });
}

async function isFirstVisit(): Promise<boolean> {
  const hasText = (["v2/tab", "v3/place", "v1/text", "v1/replaced"] as const).some((slot) => recall(slot) !== null);
  const hasOwnWays = Object.keys(recallSettings()).some((name) => name !== "language" && name !== "theme");
  // Storage that is blocked has kept nothing.
  return !(hasText || hasOwnWays || isQuiz || (await hasSavedTexts().catch(() => false)));
}

/** The picture was drawn at several sizes. The one that needs the least stretching is used. */
function fitPicture(picture: Element, language: string): void {
  const { width, height } = picture.getBoundingClientRect();
  const misfit = (svg: SVGSVGElement): number => {
    const [across, down] = [width / svg.width.baseVal.value, height / svg.height.baseVal.value];
    return Math.abs(Math.log(across / down)) + 0.2 * Math.abs(Math.log(across * down));
  };
  const [best] = [...picture.querySelectorAll<SVGSVGElement>(`svg[data-language=${language}]`)].sort(
    (one, other) => misfit(one) - misfit(other),
  );
  best?.parentElement?.prepend(best);
}

function showFirstPicture(page: HTMLElement): void {
  const language = (recallSettings().language ?? browserLanguage) === "zh" ? "zh" : "en";
  const [chinese, picture] = [
    document.querySelector<HTMLTemplateElement>("template#zh"),
    page.querySelector(".picture"),
  ];
  if (!chinese || !picture) return;
  if (language === "zh") {
    chinese.content.querySelector(".picture")?.replaceWith(picture);
    page.querySelector("main")?.remove();
    page.querySelector("header")?.replaceWith(chinese.content);
    document.documentElement.lang = "zh-Hans";
  }
  page.dataset.served = "shown";
  fitPicture(picture, language);
}

/** This runs in the head, so that the storage is asked while the rest arrives. */
async function start(): Promise<void> {
  const isFullPage = !isEmbedded && !otherPage;
  const isFirst = isFullPage && !hasLink() && isFirstVisit();
  await new Promise((parsed) => document.addEventListener("readystatechange", parsed, { once: true }));
  const page = document.getElementById("page");
  if (!page) return;
  if (isFullPage) listen(page);
  const isWanted = await isFirst;
  if (!page.dataset.served) return;
  if (isWanted) showFirstPicture(page);
  // Left hidden, its controls could be taken for those of the page that is coming.
  else for (const part of page.querySelectorAll("header, main")) part.remove();
}

const prefersDark = matchMedia("(prefers-color-scheme: dark)").matches;
document.documentElement.dataset.theme = String(recallSettings().theme ?? (prefersDark ? "dark" : "light"));
void start();
