import { useSignalEffect } from "@preact/signals";
import type { JSX } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { IconButton } from "../../controls/Icon";
import { isLarge, status } from "../../engine/solution";
import { saveFileAction } from "../../files/share";
import { hasPlot, isComparing } from "../../state/playback/curve";
import { view } from "../../state/playback/position";
import { redoChange, undoChange } from "../../state/text/edit-queue";
import { canRedo, canUndo, editor, isEmpty, isOwnText, labelEditor, lastOrigin } from "../../state/text/editor";
import { areSettingsUnsaved } from "../../storage/settings";
import { lostBy } from "../../storage/tab";
import { words } from "../../words";
import { keepMarked } from "../grid/marks";
import { isPicked } from "./caret";
import { Invitation } from "./Invitation";
import { keepLabelled } from "./labels";
import { OpenButton } from "./OpenButton";
import { ReadAs } from "./ReadAs";
import { Trouble } from "./Trouble";

function Editor(): JSX.Element {
  const holder = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => holder.current?.append(editor.dom), []);
  useLayoutEffect(keepLabelled, []);
  useLayoutEffect(keepMarked, []);
  useSignalEffect(() => labelEditor(words.value.instance.title, words.value.instance.hint));
  // The rounds, a card, the terms of a cut or the user's points then need the room.
  const isShort = isLarge.value || view.value === "tangents" || (isComparing.value && hasPlot.value);
  const height = isPicked.value || (isLarge.value && view.value === "steps") ? "shortest" : isShort ? "short" : "";
  return <div class={`editor ${height}`} ref={holder} />;
}

function Unsaved(): JSX.Element {
  const { trouble, share } = words.value;
  return (
    <div class="muted" role="status">
      {lostBy.value && (
        <p>
          {trouble.lostBy[lostBy.value]}{" "}
          <button type="button" class="link" onClick={saveFileAction.run}>
            {share.saveFile}
          </button>
        </p>
      )}
      {areSettingsUnsaved.value && <p>{trouble.settingsUnsaved}</p>}
    </div>
  );
}

export function Instance(): JSX.Element {
  const [{ instance }, hasHistory] = [words.value, canUndo.value || canRedo.value];
  const isRefused = status.value.kind === "refused" && !isEmpty.value;
  const reading = useRef<HTMLDivElement>(null);
  // On a phone, Paste is at the top and its error far below.
  useSignalEffect(() => {
    if (status.value.kind !== "refused" || lastOrigin.peek() !== "file") return;
    requestAnimationFrame(() => reading.current?.scrollIntoView({ block: "nearest" }));
  });
  return (
    <section class="instance">
      <div class="heading">
        <h2>{hasHistory || isOwnText() ? instance.title : instance.pasteYours}</h2>
        <div class="row small">
          {hasHistory && (
            <>
              <IconButton name="undo" label={words.value.undo} disabled={!canUndo.value} onClick={undoChange} />
              <IconButton
                name="undo"
                mirrored
                label={words.value.redo}
                disabled={!canRedo.value}
                onClick={redoChange}
              />
            </>
          )}
          {!isEmpty.value && <OpenButton label={instance.open} isPlain />}
        </div>
      </div>
      <Editor />
      <div class="reading" ref={reading}>
        {isRefused && <Trouble />}
        <ReadAs />
        {isEmpty.value ? <Invitation /> : !isRefused && <Trouble />}
      </div>
      <Unsaved />
    </section>
  );
}
