import { useSignalEffect } from "@preact/signals";
import type { JSX } from "preact";
import { useEffect } from "preact/hooks";
import { openFile } from "../files/open";
import { view } from "../state/position";
import { words } from "../words";
import { Instance } from "./input/Instance";
import { Inspector } from "./inspector/Inspector";
import { Header } from "./menus/Header";
import { NoticeBar } from "./menus/NoticeBar";
import { Algorithm } from "./output/Algorithm";
import { Answer } from "./output/Answer";
import { Groups } from "./output/Groups";
import { SupplyCurve } from "./output/SupplyCurve";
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

export function Page(): JSX.Element {
  useEffect(acceptDroppedFiles, []);
  useSignalEffect(() => {
    document.title = words.value.title;
  });
  return (
    <>
      <Header />
      <main data-view={view}>
        <div class="side input">
          <Instance />
          <Inspector />
        </div>
        <div class="centre">
          <NoticeBar />
          <Stage />
        </div>
        <div class="side output">
          <Answer />
          {view.value !== "rising" && <Algorithm />}
          <SupplyCurve />
          <Groups />
        </div>
      </main>
    </>
  );
}
