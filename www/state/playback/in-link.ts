// How a link, or the place that a tab keeps, names its view and the way that the step is shown.
import { showsNetwork } from "./network";
import { isLeap, view } from "./position";

const WORD = /^(?<name>.*?)(?<leap>\+leap)?(?<network>\+network)?$/s;

export const viewForLink = (): string =>
  view.peek() + (isLeap.peek() ? "+leap" : "") + (showsNetwork.peek() ? "+network" : "");

export function viewInLink(word: string): { name: string; isLeap: boolean; isNetwork: boolean } {
  const { name = word, leap, network } = WORD.exec(word)?.groups ?? {};
  return { name, isLeap: leap !== undefined, isNetwork: network !== undefined };
}
