// The tools that only some instances and moments need.
import { computed } from "@preact/signals";
import type { JSX } from "preact";
import { IconButton } from "../../controls/Icon";
import { fit, toggleFollow, zoom } from "../../picture/camera";
import { selected } from "../../state/interface/selection";
import { showsNetwork } from "../../state/playback/network";
import { isSteered, view } from "../../state/playback/position";
import { showsNavigation } from "../../state/playback/tools";
import { isBuilding } from "../../state/what-if/edits";
import { follows } from "../../storage/settings";
import { words } from "../../words";
import { AddButtons } from "../inspector/WhatIf";
import { Find } from "./Find";
import { Swap } from "./Swap";

function CameraButtons(): JSX.Element {
  const { picture } = words.value;
  return (
    <div class="row small">
      <button
        type="button"
        class="plain"
        aria-pressed={follows.value}
        title={picture.followHint}
        onClick={toggleFollow}
      >
        {picture.follow}
      </button>
      <button type="button" class="plain" onClick={fit}>
        {picture.fit}
      </button>
      <IconButton name="minus" label={picture.zoomOut} onClick={() => zoom(1 / 1.5)} />
      <IconButton name="plus" label={picture.zoomIn} onClick={() => zoom(1.5)} />
    </div>
  );
}

const isChanging = computed(() => isBuilding.value || selected.value !== null);

export function Tools(): JSX.Element {
  return (
    <div class={showsNavigation.value ? "tools many" : "tools"}>
      <div class={isChanging.value ? "adding" : "adding on-hover"}>
        <AddButtons />
      </div>
      <Swap />
      {showsNavigation.value && (
        <>
          <Find />
          {/* A dispatch has no groups to follow, so there they wait for a zoom. */}
          {(view.value !== "dispatch" || isSteered.value) && !showsNetwork.value && <CameraButtons />}
        </>
      )}
    </div>
  );
}
