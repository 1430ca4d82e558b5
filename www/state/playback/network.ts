// Whether the step is drawn as the textbook's network, in place of the vessels.
import { computed, signal } from "@preact/signals";
import { view } from "./position";

export const wantsNetwork = signal(false);
/** Rising water and a dispatch are no flows in a network. */
export const offersNetwork = computed(() => view.value !== "rising" && view.value !== "dispatch");
export const showsNetwork = computed(() => wantsNetwork.value && offersNetwork.value);
