import { signal } from "@preact/signals";
import type { JSX } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { IconButton } from "../../controls/Icon";
import { solved, status } from "../../engine/solution";
import { fit, toggleFollow, zoom } from "../../picture/camera";
import { listenToGestures } from "../../picture/gestures";
import { attach } from "../../picture/renderer";
import { goToView } from "../../state/player";
import { type View, view } from "../../state/position";
import { follows } from "../../storage/settings";
import { words } from "../../words";
import { Change } from "./Change";
import { Narration } from "./Narration";
import { Predict } from "./Predict";
import { StateTable } from "./StateTable";
import { Transport } from "./Transport";

const showsTable = signal(false);

function Canvas(): JSX.Element {
  const canvas = useRef<HTMLCanvasElement>(null);
  useLayoutEffect(() => {
    if (!canvas.current) return undefined;
    listenToGestures(canvas.current);
    return attach(canvas.current);
  }, []);
  return (
    <canvas ref={canvas} role="img" tabIndex={showsTable.value ? -1 : 0} aria-label={words.value.picture.description} />
  );
}

function Toolbar(): JSX.Element {
  const { picture } = words.value;
  return (
    <div class="toolbar">
      <div class="row small tabs">
        {(Object.keys(picture.views) as View[]).map((name) => (
          <button type="button" key={name} aria-pressed={view.value === name} onClick={() => goToView(name)}>
            {picture.views[name]}
          </button>
        ))}
      </div>
      <div class="row small quiet">
        <button
          type="button"
          aria-pressed={showsTable.value}
          onClick={() => {
            showsTable.value = !showsTable.value;
          }}
        >
          {picture.table}
        </button>
        <button type="button" aria-pressed={follows.value} title={picture.followHint} onClick={toggleFollow}>
          {picture.follow}
        </button>
        <button type="button" onClick={fit}>
          {picture.fit}
        </button>
        <IconButton name="minus" label={picture.zoomOut} onClick={() => zoom(1 / 1.5)} />
        <IconButton name="plus" label={picture.zoomIn} onClick={() => zoom(1.5)} />
      </div>
    </div>
  );
}

export function Stage(): JSX.Element {
  return (
    <div class="stage">
      <Toolbar />
      <div class="picture">
        <Canvas />
        {showsTable.value && <StateTable />}
        {status.value.kind === "current" ? (
          <Change />
        ) : (
          solved.value && <p class={`badge ${status.value.kind}`}>{words.value.picture.stale}</p>
        )}
      </div>
      <div class="console">
        <Narration />
        <Predict />
        {view.value !== "proof" && <Transport />}
      </div>
    </div>
  );
}
