import { hasLink, servedLanguage } from "../storage/address";

const REST_MILLISECONDS = 200;

/** An anchor would take the link's place in the address, and a reload would then lose it. */
function scrollToAnchors(event: MouseEvent): void {
  const anchor =
    event.target instanceof Element &&
    event.target
      .closest("a")
      ?.getAttribute("href")
      ?.match(/^#(.+)/)?.[1];
  if (!anchor || !hasLink()) return;
  event.preventDefault();
  document.getElementById(anchor)?.scrollIntoView();
}

/** The browser looks for an anchor, or for the place before a reload, while there is no essay yet to scroll. */
function findPlace(): void {
  const top: unknown = history.state?.top;
  if (typeof top === "number") scrollTo({ top });
  else document.getElementById(location.hash.slice(1))?.scrollIntoView();
}

export function keepReadersPlace(): void {
  // A page that came with its prose has been scrolled already, and perhaps read on.
  if (!servedLanguage) findPlace();
  addEventListener("click", scrollToAnchors);
  let timer = 0;
  addEventListener("scroll", () => {
    clearTimeout(timer);
    timer = setTimeout(() => history.replaceState({ top: scrollY }, ""), REST_MILLISECONDS);
  });
}
