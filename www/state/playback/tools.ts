// Which of the stage's tools are out.
import { computed, signal } from "@preact/signals";
import { isLarge } from "../../engine/solution";
import { follows } from "../../storage/settings";
import { isPresenting } from "../interface/presenting";
import { swappedIn } from "./curve";
import { offersNetwork, wantsNetwork } from "./network";
import { isSteered, view } from "./position";

export const wantsTable = signal(false);
/** The dispatch view has its schedule instead, and a class is shown the picture. */
export const showsTable = computed(() => wantsTable.value && view.value !== "dispatch" && !isPresenting.value);

/** The table would hide the network that was asked for. */
export function toggleNetwork(): void {
  if (!offersNetwork.peek()) return;
  wantsNetwork.value = showsTable.peek() || !wantsNetwork.peek();
  [wantsTable.value, swappedIn.value] = [false, null];
}

const wantsFind = signal(false);

/** Find, the camera's buttons and the round arrows, which a picture that is taken in at a glance does not need. */
export const showsNavigation = computed(() => isLarge.value || isSteered.value || follows.value || wantsFind.value);

export function startFinding(): void {
  wantsFind.value = true;
  // After the render that this has queued, and before the next key.
  queueMicrotask(() => document.querySelector<HTMLElement>(".find input")?.focus());
}
