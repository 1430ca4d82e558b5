// The served page's text box. What is typed there is kept at once, and the live page takes it as a paste.
import { endsInComment, goToLink, linkIn } from "../files/link-in-text";
import { hasLink } from "../storage/address";
import { connect } from "../storage/database";
import { describe } from "../storage/entry";
import { saveText } from "../storage/saved-texts";
import { keep, recall } from "../storage/slots";
import { boxIn } from "./served";

/** Nothing, if the box holds what the page put there, or was empty and has gained only spaces. */
export function typedText(page: HTMLElement): string | null {
  const box = boxIn(page);
  if (!box || box.value === box.defaultValue) return null;
  return box.defaultValue || box.value.trim() ? box.value : null;
}

/** Puts in the box what was typed before a reload or a visit to another page, or else the page's own text. */
export function fillBox(page: HTMLElement, offered: string): void {
  const [box, typed] = [boxIn(page), typedText(page) ?? recall("v5/typed")];
  // Writing the same again would disturb the caret, the undo history, or a character that is being composed.
  if (!box || box.defaultValue === offered) return;
  [box.defaultValue, box.value] = [offered, typed || offered];
}

function paste(page: HTMLElement, event: ClipboardEvent): void {
  const [box, text] = [boxIn(page), event.clipboardData?.getData("text/plain")];
  if (!box || !text || (event.target !== box && typedText(page) !== null)) return;
  if (event.target !== box) box.select();
  const { selectionStart: from, selectionEnd: to, value } = box;
  const link = !endsInComment(value.slice(value.lastIndexOf("\n", from - 1) + 1, from)) && linkIn(text);
  // Only the browser's own paste can be undone.
  if (!link && event.target === box && event.isTrusted) return;
  event.preventDefault();
  if (link) goToLink(link);
  else {
    box.setRangeText(text, from, to, "end");
    box.dispatchEvent(new Event("input", { bubbles: true }));
  }
}

/** The link that typing took out of the address. */
let replacedLink = "";

/** As on the live page, a new text takes a link's place. Back returns to the link, and so does emptying the box. */
function keepAddressTrue(isTyped: boolean): void {
  const bare = location.pathname + location.search;
  if (isTyped && hasLink()) {
    replacedLink = location.hash;
    history.pushState(null, "", bare);
  } else if (!isTyped && !hasLink()) history.replaceState(history.state, "", bare + replacedLink);
}

export function watchBox(page: HTMLElement, onChange: () => void, life: { signal: AbortSignal }): void {
  let [isInTab, unsaved, savedId] = [true, "", undefined as string | undefined];
  const onInput = (): void => {
    unsaved = typedText(page) ?? "";
    isInTab = keep("v5/typed", unsaved) || !unsaved;
    keepAddressTrue(typedText(page) !== null);
    onChange();
  };
  const saveForOtherTabs = (): void => {
    if (!unsaved.trim()) return;
    const entry = describe(unsaved, "aside");
    void saveText(entry, unsaved, savedId);
    [unsaved, savedId] = ["", entry.id];
  };
  const beforeLeaving = (event: BeforeUnloadEvent): void => {
    saveForOtherTabs();
    if (isInTab) return;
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
  // Saving on leaving would have no time to connect.
  addEventListener("input", connect, { once: true, signal: life.signal });
  addEventListener("beforeunload", beforeLeaving, life);
  document.addEventListener("visibilitychange", saveForOtherTabs, life);
  addEventListener("dragover", refuseFiles, life);
  addEventListener("drop", refuseFiles, life);
}
