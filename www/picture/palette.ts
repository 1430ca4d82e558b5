// The picture's colours, which come from the styles.
import type { Palette } from "../../pkg/gensokyo";
import { hasForcedColours } from "../display/media";

/** `ink` gives the colour of one of the styles' variables. `isPatterned` hatches unsent wine, for where its tint may be lost. */
export function paletteOf(ink: (name: string) => string, font: string, isPatterned = false): Palette {
  return {
    ground: ink("ground"),
    paper: ink("paper"),
    text: ink("text"),
    muted: ink("muted"),
    pipe: ink("pipe"),
    glass: ink("glass"),
    wine: ink("wine"),
    wineTop: ink("wine-top"),
    wineBottom: ink("wine-bottom"),
    unsent: ink("unsent"),
    settled: ink("settled"),
    forward: ink("forward"),
    backward: ink("backward"),
    cut: ink("cut"),
    font,
    isPatterned,
  };
}

export function readPalette(element: Element, isPatterned = false): Palette {
  const style = getComputedStyle(element);
  return paletteOf((name) => style.getPropertyValue(`--${name}`).trim(), style.fontFamily, isPatterned);
}

/** For paper and slides: the light theme's inks on a plain background. */
export function plainPalette(): Palette {
  const { dataset } = document.documentElement;
  const own = dataset.theme;
  dataset.theme = "light";
  const palette = readPalette(document.body, hasForcedColours.peek());
  dataset.theme = own;
  return { ...palette, ground: palette.paper };
}
