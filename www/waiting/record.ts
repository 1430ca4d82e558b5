// What the script that runs before the page's own hands over to it.

/** Something that the user did to the page that was served. A control is known by its name. */
export type Deed =
  | { kind: "click"; name: string }
  | { kind: "set"; name: string; value: string }
  | { kind: "key"; key: KeyboardEventInit }
  | { kind: "point"; x: number; y: number }
  | { kind: "paste"; text: string }
  | { kind: "drop"; file: File };

declare global {
  interface Window {
    waiting?: { deeds: Deed[]; stop: () => void };
  }
}

export const CONTROLS = "button, summary, select, input, a";

export const nameOf = (control: Element): string => control.getAttribute("aria-label") ?? control.textContent ?? "";
