// Small values in the browser's synchronous storage. The version is part of each key.
import { isEmbedded } from "./address";

/** These outlast the tab. */
const LASTING = ["v1/settings", "v1/text", "v1/own", "v1/replaced", "v4/programs", "v5/compiler", "v5/grids"] as const;

type Slot =
  | (typeof LASTING)[number]
  | "v2/tab"
  | "v3/draft"
  | "v3/place"
  | "v4/program"
  | "v4/failure"
  | "v4/grid"
  | "v5/input"
  | "v5/result"
  | "v5/typed";

const key = (slot: Slot): string => `gensokyo/${slot}`;
const area = (slot: Slot): Storage => (LASTING.some((it) => it === slot) ? localStorage : sessionStorage);

export function recall(slot: Slot): string | null {
  try {
    return isEmbedded ? null : area(slot).getItem(key(slot));
  } catch {
    return null;
  }
}

export function recallJson(slot: Slot): unknown {
  try {
    return JSON.parse(recall(slot) ?? "null");
  } catch {
    return null;
  }
}

/** Tells whether it worked: storage may be blocked or full. */
export function keep(slot: Slot, value: string): boolean {
  if (isEmbedded) return false;
  try {
    area(slot).setItem(key(slot), value);
    return true;
  } catch {
    return false;
  }
}
