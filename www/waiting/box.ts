// The served page's text box. What is typed there is kept at once, and the live page takes it as a paste.
import { endsInComment, goToLink, linkIn } from "../files/link-in-text";
import { hasLink } from "../storage/address";
import { keep, recall } from "../storage/slots";
import { boxIn } from "./served";

/** Nothing, if the box holds what the page put there. */
export function typedText(page: HTMLElement): string | null {
  const box = boxIn(page);
  return box && box.value !== box.defaultValue ? box.value : null;
}

/** Puts in the box what was typed before a reload or a visit to another page, or else the page's own text. */
export function fillBox(page: HTMLElement, offered: string): void {
  const [box, typed] = [boxIn(page), typedText(page) ?? (recall("v5/typed") || offered)];
  if (!box) return;
  // Setting either anew would disturb the caret, or a character that is being composed.
  if (box.defaultValue !== offered) box.defaultValue = offered;
  if (box.value !== typed) box.value = typed;
}

function paste(page: HTMLElement, event: ClipboardEvent): void {
  const [box, text] = [boxIn(page), event.clipboardData?.getData("text/plain")];
  if (!box || !text || (event.target !== box && typedText(page) !== null)) return;
  event.preventDefault();
  if (event.target !== box) box.select();
  const { selectionStart: from, selectionEnd: to, value } = box;
  const link = !endsInComment(value.slice(value.lastIndexOf("\n", from - 1) + 1, from)) && linkIn(text);
  if (link) {
    goToLink(link);
    return;
  }
  box.setRangeText(text, from, to, "end");
  box.dispatchEvent(new Event("input", { bubbles: true }));
}

export function watchBox(page: HTMLElement, onChange: () => void, life: { signal: AbortSignal }): void {
  let isKept = true;
  const onInput = (): void => {
    isKept = keep("v5/typed", typedText(page) ?? "");
    // As on the live page, a new text takes the link's place. Back returns to the link.
    if (hasLink()) history.pushState(null, "", location.pathname + location.search);
    onChange();
  };
  const askBeforeLosing = (event: BeforeUnloadEvent): void => {
    if (isKept) return;
    event.preventDefault();
    // Chrome before 119 asks only if this is set.
    event.returnValue = true;
  };
  // No file can be read yet, and the browser would show it in place of the page.
  const refuseFiles = (event: DragEvent): void => {
    if (!event.dataTransfer?.types.includes("Files")) return;
    event.preventDefault();
    event.dataTransfer.dropEffect = "none";
  };
  addEventListener("input", onInput, life);
  addEventListener("paste", (event) => paste(page, event), life);
  addEventListener("beforeunload", askBeforeLosing, life);
  addEventListener("dragover", refuseFiles, life);
  addEventListener("drop", refuseFiles, life);
}
