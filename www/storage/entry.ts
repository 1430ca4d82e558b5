/** A tab's text as the user made it or as the page offered it, or the user's own after another took its place. */
export type Kind = "own" | "offered" | "aside";

/** All that is known of a stored text without reading it. */
export interface Entry {
  id: string;
  kind: Kind;
  savedAt: number;
  /** The same for equal texts. */
  fingerprint: string;
  beginning: string;
}

const BEGINNING_LENGTH = 40;

/** The length and the FNV-1a hash. */
export function fingerprintOf(text: string): string {
  let hash = 0x811c9dc5;
  for (let at = 0; at < text.length; at++) hash = Math.imul(hash ^ text.charCodeAt(at), 0x01000193);
  return `${text.length}-${(hash >>> 0).toString(16)}`;
}

let lastSavedAt = 0;

export function describe(text: string, kind: Kind): Entry {
  // Two saves within a millisecond must still be in order.
  lastSavedAt = Math.max(Date.now(), lastSavedAt + 1);
  return {
    id: crypto.getRandomValues(new Uint32Array(2)).join("-"),
    kind,
    savedAt: lastSavedAt,
    fingerprint: fingerprintOf(text),
    beginning: text.trimStart().slice(0, BEGINNING_LENGTH),
  };
}

export const latestFirst = (entries: Entry[]): Entry[] =>
  [...entries].sort((one, other) => other.savedAt - one.savedAt);

/** The first entry of each text. */
export const distinct = (entries: Entry[]): Entry[] =>
  entries.filter((entry) => entry === entries.find(({ fingerprint }) => fingerprint === entry.fingerprint));
