// Where this tab stood when it was last left, so that a reload, or the way back from another page, returns there.
import { fingerprintOf } from "./entry";
import { keep, recallJson } from "./slots";

export interface Place {
  text: string;
  view: string;
  step: number;
  level: string;
}

/** `visit` tells one opening of a link from the next, which starts where the link says. */
export function keepPlace({ text, ...rest }: Place, visit: number): void {
  keep("v3/place", JSON.stringify({ ...rest, fingerprint: fingerprintOf(text), visit }));
}

export function forgetPlace(): void {
  keep("v3/place", "");
}

/** Nothing, unless it was in this text and on this visit. The way back from another page goes on with the last visit. */
export function recallPlace(text: string, wanted: number | "last"): Place | null {
  const { view, step, level, fingerprint, visit } = Object(recallJson("v3/place"));
  const isWhole = typeof view === "string" && Number.isInteger(step) && /^\d+(\/[1-9]\d*)?$/.test(level);
  const isSameVisit = wanted === "last" || visit === wanted;
  return isWhole && isSameVisit && fingerprint === fingerprintOf(text) ? { text, view, step, level } : null;
}
