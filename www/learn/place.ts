import { servedLanguage } from "../storage/address";
import { scrollToAnchors } from "./anchors";

const REST_MILLISECONDS = 200;

/** The browser looks for an anchor, or for the place before a reload, while there is no essay yet to scroll. */
function findPlace(): void {
  const top: unknown = history.state?.top;
  if (typeof top === "number") scrollTo({ top });
  else document.getElementById(location.hash.slice(1))?.scrollIntoView();
}

export function keepReadersPlace(): void {
  // A page that came with its prose has been scrolled already, and the early script has seen to its anchors.
  if (!servedLanguage) {
    findPlace();
    addEventListener("click", scrollToAnchors);
  }
  let timer = 0;
  addEventListener("scroll", () => {
    clearTimeout(timer);
    timer = setTimeout(() => history.replaceState({ top: scrollY }, ""), REST_MILLISECONDS);
  });
}
