import { render } from "preact";
import { applyLanguage } from "./display/language";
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
import { isEmbedded, otherPage } from "./storage/address";
import { chosenLanguage, saveChangedSettings } from "./storage/settings";
import { startWatchers } from "./watchers";
import { words } from "./words";
// The other pages share these. Here they join the first script, so that each of those pages stays a single script.
import "./controls/Copy";
import "./engine/small-instances";
import "./panels/menus/ThemeButton";
import "./picture/use-picture";
import "./styles/index.css";

function show(content: preact.ComponentChild): void {
  const root = document.getElementById("page");
  // The words that the HTML came with. Whatever was rendered since is Preact's to replace.
  root?.querySelector(".before-start:not([role])")?.remove();
  if (root) render(content, root);
}

/** Of the features that the page needs, browsers gained these two last, so they stand for all the others. */
const isRecentEnough = typeof HTMLDialogElement === "function" && "at" in Array.prototype;

async function load(): Promise<"oldBrowser" | "noWasm" | "loadFailed" | null> {
  if (!isRecentEnough) return "oldBrowser";
  if (typeof WebAssembly !== "object") return "noWasm";
  if (otherPage) passDraftOn();
  else startWorkerEarly();
  return Promise.all([loadWasm(), isEmbedded || otherPage || startSaving()]).then(
    () => null,
    () => "loadFailed",
  );
}

const OTHER_PAGES = {
  learn: part(() => import("./learn/Essay")),
  test: part(() => import("./testing/TestPage")),
};
const fetchOtherPage = () => (otherPage ? OTHER_PAGES[otherPage]().catch(() => null) : null);

async function showOtherPage(arriving = fetchOtherPage()): Promise<void> {
  const [loaded, { failed, retry }] = [await arriving, words.value.parts];
  if (loaded) return show(loaded.open());
  show(
    <p class="before-start" role="alert" data-testid="error">
      {failed}{" "}
      <button type="button" onClick={async () => ((await isOutdated()) ? location.reload() : showOtherPage())}>
        {retry}
      </button>
    </p>,
  );
}

saveChangedSettings();
watchMedia();
watchPrinting();
applyTheme();
applyLanguage();
surviveTranslation();

/** The essay or the test page is fetched alongside the wasm, and not after it. */
const arrivingPage = fetchOtherPage();

void Promise.all([load(), switchLanguage(chosenLanguage.peek())]).then(async ([fault]) => {
  if (fault) {
    show(
      <p class="before-start" role="alert" data-testid="error">
        {words.value.trouble[fault]}
      </p>,
    );
    return;
  }
  if (arrivingPage) return showOtherPage(arrivingPage);
  startWatchers();
  await start();
  listenToKeys();
  show(isEmbedded ? <Embedded /> : <Page />);
});
