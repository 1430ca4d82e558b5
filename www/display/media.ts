// What the browser says about the screen and the user's preferences.
import { type ReadonlySignal, type Signal, signal } from "@preact/signals";

const queries = new Map<MediaQueryList, Signal<boolean>>();

function matches(query: string): ReadonlySignal<boolean> {
  const list = matchMedia(query);
  const value = signal(list.matches);
  queries.set(list, value);
  return value;
}

export const prefersDark = matches("(prefers-color-scheme: dark)");
/** Widths are in ems, here and in the styles, so that a larger font gets the layout of a smaller window. */
export const isPhone = matches("not all and (min-width: 40em)");
/** Too narrow or too low for the side column, and for all of the header's links. */
export const isNarrow = matches("not all and (min-width: 56.25em) and (min-height: 30em)");
/** As on a phone or a tablet, whichever way it is held. */
export const hasOnlyTouch = matches("(pointer: coarse)");
export const hasForcedColours = matches("(forced-colors: active)");
export const reducesMotion = matches("(prefers-reduced-motion: reduce)");

export function watchMedia(): void {
  for (const [list, value] of queries) {
    list.addEventListener("change", () => {
      value.value = list.matches;
    });
  }
}
