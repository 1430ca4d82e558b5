import { signal } from "@preact/signals";
import type { JSX } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { IconButton } from "../../controls/Icon";
import { isLarge, solved, status } from "../../engine/solution";
import { fit, toggleFollow, zoom } from "../../picture/camera";
import { listenToGestures } from "../../picture/gestures";
import { attach, roomUnderPlot } from "../../picture/renderer";
import { hasPlot } from "../../state/curve";
import { notice } from "../../state/notice";
import { goToView } from "../../state/player";
import { limitOf, type View, view } from "../../state/position";
import { isBuilding } from "../../state/what-if";
import { isEmbedded } from "../../storage/embedding";
import { follows } from "../../storage/settings";
import { words } from "../../words";
import { AddButtons } from "../inspector/WhatIf";
import { Change } from "./Change";
import { Corners } from "./Corners";
import { Find } from "./Find";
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
    <canvas
      ref={canvas}
      class={isBuilding.value ? "building" : undefined}
      role="img"
      tabIndex={showsTable.value ? -1 : 0}
      aria-label={words.value.picture.description}
    />
  );
}

function open(name: View, label: string): void {
  const most = limitOf(name);
  if (most === undefined) goToView(name);
  else notice.value = { say: (words) => words.picture.tooLarge(label, most) };
}

function BuildingBar(): JSX.Element {
  return (
    <div class="building-bar">
      <AddButtons />
      <p class="muted">{words.value.inspector.building}</p>
    </div>
  );
}

function Toolbar(): JSX.Element {
  const { picture, methods } = words.value;
  const tabs = [
    ...Object.entries(methods).map(([name, method]) => [name, method.name]),
    ...Object.entries(picture.views),
  ];
  return (
    <div class="toolbar">
      <div class="row small tabs">
        {tabs.map(([name = "", label = ""]) => (
          <button type="button" key={name} aria-pressed={view.value === name} onClick={() => open(name as View, label)}>
            {label}
          </button>
        ))}
      </div>
      {isLarge.value && <Find />}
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
      {isBuilding.value && <BuildingBar />}
      <div class="picture">
        <Canvas />
        {hasPlot.value && roomUnderPlot.value && !showsTable.value && <Corners room={roomUnderPlot.value} />}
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
      {hasPlot.value && !roomUnderPlot.value && !isEmbedded && <Corners room={null} />}
    </div>
  );
}
