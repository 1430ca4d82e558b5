// The picture's colours, which come from the styles.
import type { Palette } from "../../pkg/gensokyo";

export function readPalette(element: Element): Palette {
  const style = getComputedStyle(element);
  const inks = ["ground", "paper", "text", "muted", "pipe", "wine", "settled", "forward", "backward", "cut"] as const;
  const colours = Object.fromEntries(inks.map((ink) => [ink, style.getPropertyValue(`--${ink}`).trim()]));
  return { ...(colours as Record<(typeof inks)[number], string>), font: style.fontFamily };
}

/** For paper and slides: the light theme's inks on a plain background. */
export function plainPalette(): Palette {
  const { dataset } = document.documentElement;
  const own = dataset.theme;
  dataset.theme = "light";
  const palette = readPalette(document.body);
  dataset.theme = own;
  return { ...palette, ground: palette.paper };
}
