// Notes what is done to the served page, which cannot answer yet.
import { CONTROLS, type Deed, nameOf } from "./record";

export function listen(page: HTMLElement): void {
  const [deeds, life] = [[] as Deed[], new AbortController()];
  window.waiting = { deeds, stop: () => life.abort() };
  const on = <K extends keyof WindowEventMap>(
    type: K,
    act: (event: WindowEventMap[K], target: Element) => void,
  ): void => addEventListener(type, (event) => act(event, event.target instanceof Element ? event.target : page), life);
  const note = (deed: Deed): void => {
    deeds.push(deed);
    page.classList.add("asked");
  };
  /** What was done to the example is void, and the example's answer is not the new text's. */
  const noteNewText = (...others: Deed[]): void => {
    deeds.splice(0, Infinity, ...others);
    page.classList.add("asked", "edited");
  };

  on("click", (event, target) => {
    const [control, picture] = [target.closest("button, summary"), target.closest(".picture")];
    if (picture) {
      const { left, top } = picture.getBoundingClientRect();
      note({ kind: "point", x: event.clientX - left, y: event.clientY - top });
    }
    if (!control) return;
    event.preventDefault();
    // A second press on Play or on a menu is impatience, and would undo the first.
    const [last, name] = [deeds[deeds.length - 1], nameOf(control)];
    if (last?.kind !== "click" || last.name !== name || control.matches(".transport .plain"))
      note({ kind: "click", name });
  });
  on("input", (_, target) => {
    if (target instanceof HTMLTextAreaElement) noteNewText();
    else if (target.matches(CONTROLS))
      note({ kind: "set", name: nameOf(target), value: (target as HTMLInputElement).value });
  });
  on("keydown", ({ key, code, shiftKey, ctrlKey, metaKey, altKey }, target) => {
    const isTaken = target.matches("textarea, input, select") || (key === " " && target.matches(CONTROLS));
    if (!isTaken && !ctrlKey && !metaKey && !altKey) deeds.push({ kind: "key", key: { key, code, shiftKey } });
  });
  on("paste", (event, target) => {
    const text = event.clipboardData?.getData("text/plain");
    if (!text) return;
    event.preventDefault();
    const box = page.dataset.served === "shown" ? page.querySelector("textarea") : null;
    if (!box) return noteNewText({ kind: "paste", text });
    if (target !== box) box.select();
    box.setRangeText(text, box.selectionStart, box.selectionEnd, "end");
    noteNewText();
  });
  on("dragover", (event) => event.dataTransfer?.types.includes("Files") && event.preventDefault());
  on("drop", (event) => {
    const file = event.dataTransfer?.files[0];
    if (!file) return;
    event.preventDefault();
    noteNewText({ kind: "drop", file });
  });
}
