// A script of its own, which runs while the wasm is still on its way. It shows a first visitor the picture that the
// build put in the HTML, and notes what anyone does meanwhile.
import { isEmbedded, isQuiz, otherPage } from "../storage/address";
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
function fitPicture(picture: Element): void {
  const { width, height } = picture.getBoundingClientRect();
  const misfit = (svg: SVGSVGElement): number => {
    const [across, down] = [width / svg.width.baseVal.value, height / svg.height.baseVal.value];
    return Math.abs(Math.log(across / down)) + 0.2 * Math.abs(Math.log(across * down));
  };
  const sizes = [...picture.querySelectorAll("svg")].sort((one, other) => misfit(one) - misfit(other));
  picture.prepend(...sizes.slice(0, 1));
}

async function showFirstPicture(page: HTMLElement): Promise<void> {
  if (!(await isFirstVisit()) || !page.dataset.served || /^#v\d+\./.test(location.hash)) return;
  const chinese = document.querySelector<HTMLTemplateElement>("template#zh");
  if (chinese && (recallSettings().language ?? browserLanguage) === "zh") {
    page.querySelector("main")?.remove();
    page.querySelector("header")?.replaceWith(chinese.content);
    document.documentElement.lang = "zh-Hans";
  }
  page.dataset.served = "shown";
  const picture = page.querySelector(".picture");
  if (picture) fitPicture(picture);
}

const page = document.getElementById("page");
const prefersDark = matchMedia("(prefers-color-scheme: dark)").matches;
document.documentElement.dataset.theme = String(recallSettings().theme ?? (prefersDark ? "dark" : "light"));
if (page && !isEmbedded && !otherPage) {
  listen(page);
  void showFirstPicture(page);
}
