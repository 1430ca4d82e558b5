// Where each brewery and store stands in the text.
import { computed } from "@preact/signals";
import type { Target } from "../../../pkg/gensokyo";
import { solved, status } from "../../engine/solution";

/** In the order of the reader's codes. */
const KINDS = ["header", "brewery", "capacities", "store", "paths"] as const;
const NUMBERS_PER_PLACE = 5;

export interface Spot {
  kind: (typeof KINDS)[number];
  /** Of the brewery or store, from 1. */
  id: number;
  line: number;
  from: number;
  to: number;
}

function spotAt(places: Uint32Array, place: number): Spot {
  const [kind = 0, index = 0, line = 0, from = 0, to = 0] = places.subarray(place * NUMBERS_PER_PLACE);
  return { kind: KINDS[kind] ?? "header", id: index + 1, line, from, to };
}

/** Of the text that was last solved, in its order. */
const spots = computed((): Spot[] => {
  const places = solved.value?.report.places ?? new Uint32Array();
  return Array.from({ length: places.length / NUMBERS_PER_PLACE }, (_, place) => spotAt(places, place));
});

export const spotsByLine = computed(() => {
  const lines = new Map<number, Spot[]>();
  for (const spot of spots.value) {
    if (!lines.has(spot.line)) lines.set(spot.line, []);
    lines.get(spot.line)?.push(spot);
  }
  return lines;
});

/** Whether the spots are those of the text in the editor. */
export const areSpotsCurrent = computed(() => status.value.kind === "current");

/** What a whole line stands for, if that is one thing. */
export function subjectOf(onLine: Spot[]): Spot | undefined {
  const things = onLine.some(({ kind }) => kind === "capacities")
    ? onLine.filter(({ kind }) => kind !== "store")
    : onLine;
  return things.length === 1 ? things[0] : undefined;
}

/** The brewery or store at an offset, or else the one just before it on its line. A row of paths is its brewery's. */
export function targetAt(offset: number, line: number): Target | null {
  const isThing = ({ kind }: Spot): boolean => kind !== "header" && kind !== "capacities";
  const onLine = spotsByLine.peek().get(line)?.filter(isThing) ?? [];
  const spot =
    spots.peek().find((it) => isThing(it) && it.from <= offset && offset <= it.to) ??
    onLine.filter(({ from }) => from <= offset).at(-1) ??
    onLine[0];
  return spot ? { kind: spot.kind === "store" ? "store" : "brewery", id: spot.id } : null;
}

/** For a path, its brewery's row, where the text has rows. */
export function spotsOf(target: Target): Spot[] {
  const [kinds, id] =
    target.kind === "path"
      ? [["paths"], target.brewery]
      : [target.kind === "store" ? ["store"] : ["brewery", "paths"], target.id];
  return spots.value.filter((spot) => spot.id === id && spot.to > spot.from && kinds.includes(spot.kind));
}
