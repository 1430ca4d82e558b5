// Puts the live page in the place of the one that was served, and does what the user asked of that one.
import { effect } from "@preact/signals";
import { type ComponentChild, render } from "preact";
import { status } from "../engine/solution";
import { openFile, openPasted } from "../files/open";
import { selectAt } from "../picture/gestures";
import { editor } from "../state/text/editor";
import { CONTROLS, type Deed, nameOf } from "./record";

const controlNamed = (name: string): HTMLElement | undefined =>
  [...document.querySelectorAll<HTMLElement>(CONTROLS)].find((it) => nameOf(it) === name);

/** Until no text is being solved, and what follows from that has been rendered. */
const settled = (): Promise<void> =>
  new Promise((done) => {
    const stop = effect(() => {
      if (status.value.kind !== "solving") setTimeout(() => done(stop()));
    });
  });

async function repeat(deed: Deed): Promise<void> {
  if (deed.kind === "click") controlNamed(deed.name)?.click();
  else if (deed.kind === "key") dispatchEvent(new KeyboardEvent("keydown", deed.key));
  else if (deed.kind === "point") selectAt(deed);
  else if (deed.kind === "paste") openPasted(deed.text);
  else if (deed.kind === "drop") await openFile(deed.file);
  else {
    const control = controlNamed(deed.name) as HTMLInputElement | undefined;
    if (control) control.value = deed.value;
    for (const type of ["input", "change"]) control?.dispatchEvent(new Event(type, { bubbles: true }));
  }
}

function carryText({ value, defaultValue, selectionStart, selectionEnd }: HTMLTextAreaElement): void {
  const changes = { from: 0, to: editor.state.doc.length, insert: value };
  if (value !== defaultValue) editor.dispatch({ changes, userEvent: "input.paste" });
  if (editor.state.doc.length === value.length)
    editor.dispatch({ selection: { anchor: selectionStart, head: selectionEnd } });
}

export async function takeOver(page: HTMLElement, content: ComponentChild): Promise<void> {
  const [focused, box] = [document.activeElement, page.querySelector<HTMLTextAreaElement>(".editor textarea")];
  const unfolded = [...page.querySelectorAll("details")].map((it) => it.open);
  const top = scrollY;
  window.waiting?.stop();
  delete page.dataset.served;
  page.className = "";
  page.replaceChildren();
  render(content, page);
  for (const [index, it] of [...page.querySelectorAll("details")].entries()) it.open ||= unfolded[index] ?? false;
  // With its listings folded, the page may for a moment have been too short for the place.
  if (top > 0) scrollTo({ top });
  if (box && (focused === box || box.value !== box.defaultValue)) carryText(box);
  if (box && focused === box) editor.focus();
  else if (focused?.matches(CONTROLS)) controlNamed(nameOf(focused))?.focus({ preventScroll: true });
  for (const deed of window.waiting?.deeds ?? []) {
    await settled();
    await repeat(deed);
  }
}
