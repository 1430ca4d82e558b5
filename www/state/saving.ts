// Keeps the text across reloads.
import { signal } from "@preact/signals";
import { keep, recall, recallJson } from "../storage/slots";
import { currentText, type Origin, replaceText } from "./editor";

const DELAY_MILLISECONDS = 300;
const MAX_REPLACED = 5;

export const isUnsaved = signal(false);
/** The user's own texts, from before an example, a link or a file took their place. The latest is first. */
export const replacedTexts = signal([recallJson("replaced")].flat().filter((text) => typeof text === "string"));

let timer = 0;
/** Whether the user made the text in the editor. */
let isOwn = recall("own") === "true";

export const savedText = (): string | null => recall("text");

function save(): void {
  if (!timer) return;
  clearTimeout(timer);
  timer = 0;
  isUnsaved.value = !(keep("text", currentText()) && keep("own", String(isOwn)));
}

/** A link's text is not saved until it is edited, so that opening one never costs the user their own. */
export function noteChange(origin: Origin): void {
  isOwn = origin !== "offered" && origin !== "link";
  clearTimeout(timer);
  timer = origin === "link" ? 0 : setTimeout(save, DELAY_MILLISECONDS);
}

addEventListener("pagehide", save);
document.addEventListener("visibilitychange", save);

/** Puts other text in the editor. The user's own is set aside, where it outlasts the undo history. */
export function supplantText(text: string, origin: "offered" | "file" | "link"): void {
  save();
  const old = currentText();
  if (isOwn && old.trim() && old !== text) {
    replacedTexts.value = [...new Set([old, ...replacedTexts.peek()])].slice(0, MAX_REPLACED);
    if (!keep("replaced", JSON.stringify(replacedTexts.peek()))) keep("replaced", JSON.stringify([old]));
  }
  replaceText(text, origin);
}
