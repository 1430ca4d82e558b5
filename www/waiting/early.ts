// A script of its own, which runs while the wasm is still on its way. It brings to life the parts of the served page
// that need no solver: the text box, the language and the links. All other controls are served disabled.
import { scrollToAnchors } from "../learn/anchors";
import {
  asksQuiz,
  ESSAY_PAGES,
  hasFlag,
  hasLink,
  isEmbedded,
  onward,
  otherPage,
  servedLanguage,
} from "../storage/address";
import { forgetPlace } from "../storage/place";
import { browserLanguage, keepSetting, recallSettings } from "../storage/preferences";
import { fillBox, typedText, watchBox } from "./box";
import { isFirstVisit } from "./first-visit";
import { boxIn, languageOnShow, show, swapLanguage } from "./served";

const root = document.documentElement;
const waiting = new AbortController();

const wantedLanguage = (): unknown => recallSettings().language ?? browserLanguage;
const clicked = ({ target }: Event, selector: string): boolean =>
  target instanceof Element && !!target.closest(selector);

function enableControls(page: HTMLElement): void {
  for (const control of page.querySelectorAll("header button[lang], .editor textarea"))
    control.removeAttribute("disabled");
  for (const link of page.querySelectorAll<HTMLAnchorElement>("a[data-onward]")) link.href = onward(link.href);
}

function onLanguageButton(act: () => void): void {
  addEventListener("click", (event) => clicked(event, "header button[lang]") && act(), waiting);
}

function startEssay(page: HTMLElement): void {
  enableControls(page);
  onLanguageButton(() => {
    const other = servedLanguage === "en" ? "zh" : "en";
    keepSetting("language", other);
    location.replace(ESSAY_PAGES[other] + location.search + location.hash);
  });
  addEventListener("click", scrollToAnchors);
  // Our other pages have no address for each language, so going on counts as a choice, if none was made before.
  const passLanguageOn = (event: Event): void => {
    if (clicked(event, "a[data-onward], a.open") && !recallSettings().language && browserLanguage !== languageOnShow())
      keepSetting("language", languageOnShow());
  };
  for (const type of ["click", "auxclick", "contextmenu"]) addEventListener(type, passLanguageOn);
}

async function startPage(page: HTMLElement, comingFirst: Promise<boolean> | false): Promise<void> {
  const example = boxIn(page)?.defaultValue ?? "";
  let isFirst = false;
  const update = (): void => {
    if (isEmbedded || otherPage) show(page, isEmbedded ? "progress" : "header");
    else {
      // A link or a quiz that is opened afresh starts where it says, also after a trip to the essay.
      if (!history.state && !hasFlag("back") && (hasLink() || asksQuiz())) forgetPlace();
      const offersExample = isFirst && !hasLink();
      fillBox(page, offersExample ? example : "");
      show(page, offersExample && typedText(page) === null ? "shown" : "frame");
    }
    enableControls(page);
  };
  if (wantedLanguage() === "zh") swapLanguage(page);
  update();
  onLanguageButton(() => {
    swapLanguage(page);
    keepSetting("language", languageOnShow());
    dispatchEvent(new Event("languageswap"));
    update();
    page.querySelector<HTMLElement>("header button[lang]")?.focus();
  });
  if (isEmbedded || otherPage) return;
  watchBox(page, update, waiting);
  addEventListener("popstate", update, waiting);
  isFirst = await comingFirst;
  if (!waiting.signal.aborted) update();
}

/** This runs in the head, so that the storage is asked while the rest arrives. */
async function start(): Promise<void> {
  const comingFirst = !isEmbedded && !otherPage && !asksQuiz() && !hasLink() && isFirstVisit();
  await new Promise((parsed) => document.addEventListener("readystatechange", parsed, { once: true }));
  const page = document.getElementById("page") as HTMLElement;
  if (servedLanguage) startEssay(page);
  else await startPage(page, comingFirst);
}

/** The page's own script did not arrive, or this browser could not run it. */
function noteFailure(event: ErrorEvent): void {
  const own = document.querySelector<HTMLScriptElement>("script[type=module][src]");
  if (event.target === own || event.filename === own?.src) root.dataset.load = "blocked";
}

root.dataset.load = "waiting";
addEventListener("error", noteFailure, { capture: true, signal: waiting.signal });
addEventListener("takeover", () => waiting.abort());
const prefersDark = matchMedia("(prefers-color-scheme: dark)").matches;
root.dataset.theme = String(recallSettings().theme ?? (prefersDark ? "dark" : "light"));
void start();
