// The texts of all tabs, in IndexedDB. A stored text is never changed: each save adds one under a new id, and a tab
// removes only the one that it wrote before. So no tab can overwrite another's.
import type { IDBPTransaction } from "idb";
import { connect, type Schema, withDatabase } from "./database";
import { describe, distinct, type Entry, type Kind, latestFirst } from "./entry";
import { recall, recallJson } from "./slots";

type Writing = IDBPTransaction<Schema, ["entries", "texts", "migrated"], "readwrite">;

/** Of each kind, so that examples never push out the user's own. */
const MOST_KEPT: Record<Kind, number> = { own: 10, aside: 10, offered: 5 };

/** What the browser would not store is at least kept until the page closes. */
const unstored = new Map<string, [Entry, string]>();

/** All or nothing. Tells whether it worked. */
async function write(change: (writing: Writing) => Promise<void>): Promise<boolean> {
  const isDone = await withDatabase(async (open) => {
    const writing = open.transaction(["entries", "texts", "migrated"], "readwrite");
    await Promise.all([writing.done, change(writing)]);
    return true;
  });
  return isDone ?? false;
}

const put = (writing: Writing, entry: Entry, text: string): Promise<unknown>[] => [
  writing.objectStore("texts").put(text, entry.id),
  writing.objectStore("entries").put(entry),
];

const remove = (writing: Writing, id: string): Promise<unknown>[] => [
  writing.objectStore("texts").delete(id),
  writing.objectStore("entries").delete(id),
];

/**
 * What version 1 left in localStorage: the oldest first, and the text that was in the editor last. It is only read, so
 * that an older copy of the page still finds it.
 */
function versionOneTexts(): [Entry, string][] {
  const replaced = [recallJson("v1/replaced")].flat().filter((text) => typeof text === "string");
  const texts = replaced.reverse().map((text): [string, Kind] => [text, "aside"]);
  const current = recall("v1/text");
  if (current !== null) texts.push([current, recall("v1/own") === "true" ? "own" : "offered"]);
  return texts.map(([text, kind]) => [describe(text, kind), text]);
}

async function migrate(): Promise<void> {
  for (const [entry, text] of versionOneTexts()) {
    const isStored = await write(async (writing) => {
      const migrated = writing.objectStore("migrated");
      if (await migrated.getKey(entry.fingerprint)) return;
      await Promise.all([...put(writing, entry, text), migrated.put(entry.savedAt, entry.fingerprint)]);
    });
    if (!isStored) unstored.set(entry.id, [entry, text]);
  }
}

export async function openSavedTexts(): Promise<void> {
  await connect();
  await migrate();
}

async function dropOldest(writing: Writing): Promise<void> {
  const all = latestFirst(await writing.objectStore("entries").getAll());
  const kept = Object.entries(MOST_KEPT).flatMap(([kind, most]) => {
    const ofKind = all.filter((entry) => entry.kind === kind);
    // Equal texts may each be some tab's, unless they are set aside.
    return (kind === "aside" ? distinct(ofKind) : ofKind).slice(0, most);
  });
  await Promise.all(all.filter((entry) => !kept.includes(entry)).flatMap(({ id }) => remove(writing, id)));
}

/** Tells whether the browser stored the text. If it did not, all that was stored before is still there. */
export async function saveText(entry: Entry, text: string, replacedId?: string): Promise<boolean> {
  const isStored = await write(async (writing) => {
    const requests = [...put(writing, entry, text), ...(replacedId ? remove(writing, replacedId) : [])];
    writing.commit();
    await Promise.all(requests);
  });
  if (isStored) void write(dropOldest);
  else if (entry.kind === "aside") unstored.set(entry.id, [entry, text]);
  return isStored;
}

/** The latest is first. */
export async function listEntries(): Promise<Entry[]> {
  const stored = await withDatabase((open) => open.getAll("entries"));
  return latestFirst([...(stored ?? []), ...[...unstored.values()].map(([entry]) => entry)]);
}

export async function textOf(id: string): Promise<string | undefined> {
  return unstored.get(id)?.[1] ?? withDatabase((open) => open.get("texts", id));
}
