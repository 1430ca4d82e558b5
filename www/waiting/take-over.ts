// Puts the live page in the place of the one that was served, with the text, the focus and the place that the user had.
import { type ComponentChild, render } from "preact";
import { openPasted } from "../files/open";
import { linkFault } from "../files/share";
import { warn } from "../state/interface/notice";
import { editor } from "../state/text/editor";
import { setAside } from "../state/text/saving";
import { hasLink, isEmbedded, otherPage } from "../storage/address";
import { keep } from "../storage/slots";
import { typedText } from "./box";
import { boxIn } from "./served";

const FOCUSABLE = "a, button, summary";

function carryText(typed: string | null, box: HTMLTextAreaElement): void {
  // Typing takes a link out of the address, so one that is there came later.
  const fault = linkFault.peek();
  if (typed !== null && hasLink() && !fault) setAside(typed);
  else if (typed !== null) openPasted(typed);
  // The new text has cleared the notice.
  if (fault) warn(fault);
  keep("v5/typed", "");
  // If the box was empty, a saved text has only now arrived. It is selected, so that the coming paste replaces it.
  const { length } = editor.state.doc;
  const [anchor, head] = box.value.length === length ? [box.selectionStart, box.selectionEnd] : [0, length];
  if (box === document.activeElement) editor.dispatch({ selection: { anchor, head } });
  // A script that drives the page may have found this box just before it went.
  box.addEventListener("paste", ({ clipboardData }) => openPasted(clipboardData?.getData("text/plain") ?? ""));
}

export function takeOver(page: HTMLElement, content: ComponentChild): void {
  const [focused, box] = [document.activeElement, isEmbedded || otherPage ? null : boxIn(page)];
  const unfolded = [...page.querySelectorAll("details")].map((it) => it.open);
  const top = scrollY;
  dispatchEvent(new Event("takeover"));
  if (box) carryText(typedText(page), box);
  delete page.dataset.served;
  delete document.documentElement.dataset.load;
  page.className = "";
  page.replaceChildren();
  render(content, page);
  for (const [index, it] of [...page.querySelectorAll("details")].entries()) it.open ||= unfolded[index] ?? false;
  // With its listings folded, the page may for a moment have been too short for the place.
  if (top > 0) scrollTo({ top });
  if (box && focused === box) editor.focus();
  else if (focused?.matches(FOCUSABLE))
    [...page.querySelectorAll<HTMLElement>(FOCUSABLE)]
      .find((it) => it.textContent === focused.textContent)
      ?.focus({ preventScroll: true });
}
