// The version is part of each key, so a later format can leave these alone and migrate from them.

type Slot = "text" | "own" | "replaced" | "settings";

const key = (slot: Slot): string => `gensokyo/v1/${slot}`;

export function recall(slot: Slot): string | null {
  try {
    return localStorage.getItem(key(slot));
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
  try {
    localStorage.setItem(key(slot), value);
    return true;
  } catch {
    return false;
  }
}
