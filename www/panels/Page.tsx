import { useSignalEffect } from "@preact/signals";
import type { JSX } from "preact";
import { useEffect } from "preact/hooks";
import { openFile } from "../state/files";
import { view } from "../state/position";
import { words } from "../words";
import { Algorithm } from "./Algorithm";
import { Answer } from "./Answer";
import { Groups } from "./Groups";
import { Header } from "./Header";
import { Inspector } from "./Inspector";
import { Instance } from "./Instance";
import { NoticeBar } from "./NoticeBar";
import { Stage } from "./Stage";
import { SupplyCurve } from "./SupplyCurve";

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
