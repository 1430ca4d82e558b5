// Whether the step is drawn as the textbook's network, in place of the vessels.
import { computed, signal } from "@preact/signals";
import { view } from "./position";

export const wantsNetwork = signal(false);
/** Rising water and a dispatch are no flows in a network. */
export const offersNetwork = computed(() => view.value !== "rising" && view.value !== "dispatch");
export const showsNetwork = computed(() => wantsNetwork.value && offersNetwork.value);

/** A link names the network by this, after its view. */
const IN_LINK = "+network";

export const viewForLink = (): string => view.peek() + (showsNetwork.peek() ? IN_LINK : "");

export function viewInLink(word: string): { name: string; isNetwork: boolean } {
  const isNetwork = word.endsWith(IN_LINK);
  return { name: isNetwork ? word.slice(0, -IN_LINK.length) : word, isNetwork };
}
