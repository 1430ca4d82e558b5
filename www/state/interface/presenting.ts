import { signal } from "@preact/signals";
import { focusOn } from "./focus";
import { notice } from "./notice";
import { deselect } from "./selection";

export const isPresenting = signal(false);

export function present(): void {
  isPresenting.value = true;
  notice.value = null;
  deselect();
  // Where the whole screen is refused, or not offered at all as on an iPhone, the window will do.
  document.documentElement.requestFullscreen?.().catch(() => {});
  focusOn(".play, .slider.demand input");
}

export function stopPresenting(): void {
  isPresenting.value = false;
  if (document.fullscreenElement) document.exitFullscreen().catch(() => {});
}

/** In full screen the browser keeps Escape to itself, so the page only hears that full screen has ended. */
export function endPresentingWithFullScreen(): void {
  document.addEventListener("fullscreenchange", () => {
    if (!document.fullscreenElement) isPresenting.value = false;
  });
}
