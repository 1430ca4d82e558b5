import type { JSX } from "preact";

/** Of an output, and of standard error. */
export const SHOWN_CHARACTERS = 4000;

/** An input, an output or a line of code, as it is. */
export function Text({ children }: { children: string }): JSX.Element {
  // biome-ignore lint/a11y/noNoninteractiveTabindex: it scrolls, which a keyboard must reach
  return <pre tabIndex={0}>{children}</pre>;
}
