import { computed, useSignalEffect } from "@preact/signals";
import type { JSX } from "preact";
import { useEffect } from "preact/hooks";
import { isDispatch } from "../engine/solution";
import { openFile } from "../files/open";
import { view } from "../state/position";
import { isPresenting, stopPresenting } from "../state/presenting";
import { selected } from "../state/selection";
import { words } from "../words";
import { caretTarget } from "./input/caret";
import { Instance } from "./input/Instance";
import { Inspector } from "./inspector/Inspector";
import { Header } from "./menus/Header";
import { NoticeBar } from "./menus/NoticeBar";
import { Output } from "./output/Output";
import { Stage } from "./stage/Stage";

function acceptDroppedFiles(): void {
  addEventListener("dragover", (event) => {
    if (event.dataTransfer?.types.includes("Files")) event.preventDefault();
  });
  addEventListener("drop", (event) => {
    const file = event.dataTransfer?.files[0];
    if (!file) return;
    event.preventDefault();
    void openFile(file);
  });
}

/** Whether something is selected, and not by the caret. */
const isPicked = computed(() => selected.value !== null && selected.value !== caretTarget.value);

/** On a phone the inspector is under the controls, and what answers a tap on the picture should be in view. */
function revealInspector(): void {
  if (!isPicked.value || !matchMedia("(max-width: 639px)").matches) return;
  requestAnimationFrame(() => document.querySelector(".pinned")?.scrollIntoView({ block: "nearest" }));
}

export function Page(): JSX.Element {
  useEffect(acceptDroppedFiles, []);
  useSignalEffect(() => {
    document.title = words.value.title;
  });
  useSignalEffect(() => {
    document.documentElement.classList.toggle("presenting", isPresenting.value);
  });
  useSignalEffect(revealInspector);
  return (
    <>
      <Header />
      <main
        data-view={view}
        data-dispatch={isDispatch.value || undefined}
        class={isPicked.value ? "picked" : undefined}
      >
        <div class="side input">
          <Instance />
          <Inspector />
        </div>
        <div class="centre">
          <NoticeBar />
          <Stage />
        </div>
        <Output />
      </main>
      {isPresenting.value && (
        <footer>
          <h1>{words.value.title}</h1>
          <button type="button" class="link" onClick={stopPresenting}>
            {words.value.present.leave}
          </button>
        </footer>
      )}
    </>
  );
}
