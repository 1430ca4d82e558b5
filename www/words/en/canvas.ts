// The words that are painted on the picture.
import type { Counted, LakeWords, Words } from "../../../pkg/gensokyo";
import { defaultNames } from "../parts";
import type { Terms } from "../terms";
import { phrases } from "./grammar";

const counted = (one: string, many: string, brief: string): Counted => ({ one, many, brief });

function lakes(terms: Terms): LakeWords {
  const { full } = phrases(terms);
  return {
    breweries: counted(`{} ${terms.brewery}`, `{} ${terms.breweries}`, terms.breweries),
    stores: counted(`{} ${terms.store}`, `{} ${terms.stores}`, terms.stores),
    groups: counted("{} group", "{} small groups", "groups"),
    atCap: counted("{} at its cap", "{} at their caps", "at cap"),
    atLevel: counted("{} at the level", "{} at the level", "at level"),
    atMinimum: counted("{} at its minimum", "{} at their minimums", "at min"),
    tooDear: counted("{} too dear", "{} too dear", "too dear"),
    allFull: counted(`{} ${terms.store}, ${full}`, `{} ${terms.stores}, all ${full}`, `all ${full}`),
    someFull: [`{} of {} ${terms.stores} ${full}`, `{} of {} ${full}`],
    partlySent: ["↓ {} of {} sent", "↓ {} of {}"],
    toBeSent: ["{} to send afresh in its turn", "{} to send"],
    choked: [`{} choked: all their ${terms.stores} are ${full}`, "{} choked"],
    leftOut: ["{} not drawn (cap 0, or no paths)", "{} not drawn"],
    both: "{} and {}",
  };
}

export const canvas = (terms: Terms): Words => ({
  axis: `cost of one more ${terms.litre}`,
  logAxis: `cost of one more ${terms.litre} (log)`,
  raisedAxis: `cost of one more ${terms.litre} (not from 0)`,
  notToScale: "areas not to scale",
  pathsHidden: "not every path is drawn",
  litres: `{} ${terms.unit}`,
  cost: "cost",
  bound: ["only a bound: it ignores the paths", "ignoring paths"],
  group: "this group",
  pale: "pale: not sent yet",
  breweries: terms.breweries,
  stores: terms.stores,
  sinks: ["↓ drops the unsent {}", "↓ {} less"],
  rises: ["↑ makes those {} instead", "↑ {} more"],
  oldLevel: "level before the split",
  fitting: "most that fits",
  probing: "maximum flow",
  routing: "routing",
  waiting: "waiting",
  settled: "settled",
  idle: "idle",
  rising: "rising",
  choked: "choked",
  cap: "cap {}",
  atCap: "{} · at cap",
  atMinimum: "{} · at min",
  tooDear: "too dear",
  noPaths: "no paths",
  full: `{} · ${phrases(terms).full}`,
  heldOf: "{} of {}",
  x: terms.x,
  volumeAxis: `maximum flow, ${terms.litres}`,
  levelAxis: "level λ",
  demandAxis: "demand, MW",
  outputAxis: "Output, MW",
  lens: "close-up",
  lakes: lakes(terms),
  network: {
    ofCap: "sent / cap",
    ofQuota: "sent / quota",
    ofWant: "sent / wanted",
    atLevel: "{} at {}",
    unlimited: "paths have no limit",
    ofRoom: terms.isDispatch ? "delivered / demand" : "stored / room",
    undo: "undo {}",
    flow: "flow {}",
    cutIsFlow: "cut {} = flow {}",
    others: "{} more",
    onlyGroup: "only the group in hand is drawn",
    onlySome: "a few are drawn, the rest summed",
    onlyGroups: "each row is one group, summed",
    onlyPath: "only the path and its neighbours",
    onlyNeighbours: "only the selection and its neighbours",
  },
  ...defaultNames(),
});
