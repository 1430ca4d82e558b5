import { type ComponentChild, type JSX, render } from "preact";
import { applyLanguage, language } from "./display/language";
import { watchMedia } from "./display/media";
import { watchPrinting } from "./display/printing";
import { applyTheme } from "./display/theme";
import { surviveTranslation } from "./display/translation";
import { isOutdated } from "./engine/deployment";
import { loadWasm, startWorkerEarly } from "./engine/load";
import { part } from "./engine/parts";
import { listenToKeys } from "./keys";
import { Embedded } from "./panels/Embedded";
import { Page } from "./panels/Page";
import { start } from "./start";
import { switchLanguage } from "./state/interface/language";
import { passDraftOn, startSaving } from "./state/text/saving";
import { isEmbedded, otherPage, servedLanguage } from "./storage/address";
import { chosenLanguage, saveChangedSettings } from "./storage/settings";
import { languageOnShow } from "./waiting/served";
import { takeOver } from "./waiting/take-over";
import { startWatchers } from "./watchers";
import { type Words, words } from "./words";
// The other pages share these. Here they join the first script, so that each of those pages stays a single script.
import "./controls/Copy";
import "./engine/small-instances";
import "./panels/menus/ThemeButton";
import "./picture/use-picture";
import "./styles/index.css";

const page = document.getElementById("page") as HTMLElement;

/** An essay that came with its prose can still be read, and a text that was typed while waiting can be copied. */
function showFault(say: (words: Words) => ComponentChild): void {
  const holder =
    document.querySelector(".fault") ?? Object.assign(document.createElement("div"), { className: "fault" });
  document.documentElement.dataset.load = "failed";
  if (servedLanguage || page.dataset.served) page.prepend(holder);
  else page.replaceChildren(holder);
  const Fault = (): JSX.Element => (
    <p class="before-start" role="alert" lang={language.value} data-testid="error">
      {say(words.value)}
    </p>
  );
  render(<Fault />, holder);
}

function showProgress(bytes: number): void {
  for (const bar of page.querySelectorAll<HTMLProgressElement>(".loading progress")) bar.value = bytes;
}

/** Settles once the words of the language that the user wants have arrived. */
let speaking = Promise.resolve();

/** The served page's own button changes the language before this script is in charge. */
function followServedLanguage(): void {
  const follow = (): void => {
    const isServed = document.documentElement.dataset.load !== undefined;
    speaking = speaking.then(() => switchLanguage(isServed ? languageOnShow() : chosenLanguage.peek()));
  };
  follow();
  addEventListener("languageswap", follow);
}

async function enter(content: () => ComponentChild): Promise<void> {
  await speaking;
  // Not sooner, or a page that was served in Chinese would be marked as English while it waits.
  applyLanguage();
  takeOver(page, content());
}

/** Of the features that the page needs, browsers gained these two last, so they stand for all the others. */
const isRecentEnough = typeof HTMLDialogElement === "function" && "at" in Array.prototype;

async function load(): Promise<"oldBrowser" | "noWasm" | "loadFailed" | null> {
  if (!isRecentEnough) return "oldBrowser";
  if (typeof WebAssembly !== "object") return "noWasm";
  if (otherPage) passDraftOn();
  else startWorkerEarly();
  return Promise.all([loadWasm(showProgress), isEmbedded || otherPage || startSaving()]).then(
    () => null,
    () => "loadFailed",
  );
}

const essay = part(() => import("./learn/Essay"));
const OTHER_PAGES = { learn: essay, proofs: essay, test: part(() => import("./testing/TestPage")) };
const fetchOtherPage = () => (otherPage ? OTHER_PAGES[otherPage]().catch(() => null) : null);

async function showOtherPage(arriving = fetchOtherPage()): Promise<void> {
  const loaded = await arriving;
  if (loaded) return enter(loaded.open);
  showFault(({ parts }) => (
    <>
      {parts.failed}{" "}
      <button type="button" onClick={async () => ((await isOutdated()) ? location.reload() : showOtherPage())}>
        {parts.retry}
      </button>
    </>
  ));
}

saveChangedSettings();
watchMedia();
watchPrinting();
applyTheme();
surviveTranslation();

/** The essay or the test page is fetched alongside the wasm, and not after it. */
const arrivingPage = fetchOtherPage();
followServedLanguage();

void Promise.all([load(), speaking]).then(async ([fault]) => {
  if (fault) return showFault(({ trouble }) => trouble[fault]);
  if (arrivingPage) return showOtherPage(arrivingPage);
  startWatchers();
  await start();
  await enter(() => (isEmbedded ? <Embedded /> : <Page />));
  listenToKeys();
});
