import type { JSX } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { isNarrow, isPhone } from "../../display/media";
import { solved, status } from "../../engine/solution";
import { exportAs } from "../../files/export";
import { listenToGestures } from "../../picture/gestures";
import { attach, roomUnderPlot } from "../../picture/renderer";
import { isPresenting } from "../../state/interface/presenting";
import { hasPlot } from "../../state/playback/curve";
import { isHurried } from "../../state/playback/player";
import { view } from "../../state/playback/position";
import { isPredicting } from "../../state/playback/quiz";
import { sentence } from "../../state/playback/sentence";
import { showsTable } from "../../state/playback/tools";
import { isWritingDemand, maySteer } from "../../state/what-if/demand";
import { isBuilding } from "../../state/what-if/edits";
import { isEmbedded } from "../../storage/address";
import { words } from "../../words";
import { DemandSlider } from "../dispatch/DemandSlider";
import { isPicked } from "../input/caret";
import { Inspector } from "../inspector/Inspector";
import { Change } from "./Change";
import { Corners } from "./Corners";
import { isAsking, Predict } from "./Predict";
import { PresentBar } from "./PresentBar";
import { StateTable } from "./StateTable";
import { NetworkSwitch, TableSwitch } from "./Switches";
import { Tabs } from "./Tabs";
import { Tools } from "./Tools";
import { Transport } from "./Transport";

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
      aria-label={words.value[view.value === "dispatch" ? "dispatch" : "picture"].description}
    />
  );
}

function Narration(): JSX.Element {
  return (
    <div class="narration" data-testid="narration" aria-live={isHurried.value ? "off" : "polite"} aria-atomic="true">
      {sentence.value.map(({ lead, text }) => (
        <p key={lead}>
          {lead && [<b key="lead">{lead}</b>, " "]}
          {text}
        </p>
      ))}
    </div>
  );
}

function SaveCorners(): JSX.Element {
  return (
    <button type="button" class="tab" disabled={!maySteer.value} onClick={() => exportAs("cornersCsv")}>
      {words.value.export.kinds.cornersCsv}
    </button>
  );
}

function Toolbar(): JSX.Element {
  return (
    <div class="toolbar">
      <Tabs />
      {!isPhone.value && <Tools />}
      {view.value === "dispatch" ? (
        <SaveCorners />
      ) : (
        <div class="tabs switches">
          <NetworkSwitch />
          <TableSwitch />
        </div>
      )}
    </div>
  );
}

function Badge(): JSX.Element | null {
  if (status.value.kind === "current" || isWritingDemand.value) return <Change />;
  return solved.value && <p class={`badge ${status.value.kind}`}>{words.value.picture.stale}</p>;
}

function Caption(): JSX.Element {
  return (
    <div class={isPredicting.value ? `caption predicting ${isAsking.value ? "asking" : ""}` : "caption"}>
      <Narration />
      <Predict />
    </div>
  );
}

export function Stage(): JSX.Element {
  const isEditable = !isEmbedded && !isPresenting.value;
  const hasTable = isEditable && showsTable.value;
  return (
    <div class="stage" data-view={view}>
      <div class="board">
        {isEditable ? <Toolbar /> : isPresenting.value && <PresentBar />}
        {isEditable && isBuilding.value && <p class="building-bar muted">{words.value.inspector.building}</p>}
        <div class="picture">
          <Canvas />
          {hasPlot.value && roomUnderPlot.value && !hasTable && <Corners room={roomUnderPlot.value} />}
          {hasTable && <StateTable />}
          {!isPresenting.value && <Badge />}
        </div>
      </div>
      <div class="console">
        <Caption />
        {view.value === "dispatch" ? <DemandSlider /> : view.value !== "proof" && <Transport />}
      </div>
    </div>
  );
}

/** What a narrow stage has no room for. */
export function UnderStage(): JSX.Element | null {
  if (isPresenting.value) return null;
  return (
    <>
      {isNarrow.value && isPicked.value && <Inspector />}
      {isPhone.value && <Tools />}
      {hasPlot.value && !roomUnderPlot.value && <Corners room={null} />}
    </>
  );
}
