// Keeps the text across reloads, and the user's own when another takes its place.
import { isEmbedded } from "../../storage/address";
import { describe, distinct, type Entry, fingerprintOf, type Kind } from "../../storage/entry";
import { listEntries, openSavedTexts, saveText, textOf } from "../../storage/saved-texts";
import { handOverDraft, keepTab, lostBy, recallTab, takeOverDraft } from "../../storage/tab";
import { warn } from "../interface/notice";
import { currentText, isOwnText, type Origin, replaceText } from "./editor";

const DELAY_MILLISECONDS = 300;

let timer = 0;
/** The saved text that this tab replaces each time that it saves. */
let draftId: string | undefined;
const inheritedDraftId = takeOverDraft();
/** Another tab's text, which this tab started from. That tab's next save removes it, so it is saved again on leaving. */
let borrowed: [Entry, string] | undefined;
/** The latest save, and whether a reload would find it in the tab. */
let latest: { id: string; isInTab: boolean } | undefined;
/** The saves of the user's own texts that the browser has not answered yet. */
const pending = new Set<string>();

export interface Kept {
  text: string;
  isOwn: boolean;
}

/** This tab's text. A new tab starts from the latest of any tab. */
export async function recallText(): Promise<Kept | null> {
  const [tab, entries] = [recallTab(), await listEntries()];
  const text = tab && (tab.text ?? (await textOf(tab.id)));
  if (tab && typeof text === "string") {
    const entry = entries.find(({ id }) => id === tab.id);
    draftId = tab.id === draftId || tab.id === inheritedDraftId ? tab.id : undefined;
    // The last save may have been cut short, or refused.
    if (!entry) void store(text, tab.isOwn ? "own" : "offered");
    else if (!draftId && entry.kind === "own") borrowed = [entry, text];
    return { text, isOwn: tab.isOwn };
  }
  if (tab) warn((words) => words.trouble.textGone);
  const [entry] = entries;
  const inherited = entry && (await textOf(entry.id));
  if (!entry || inherited === undefined) return null;
  const kept = { text: inherited, isOwn: entry.kind !== "offered" };
  keepTab({ ...kept, id: entry.id });
  if (entry.kind === "own") borrowed = [entry, inherited];
  return kept;
}

async function store(text: string, kind: Kind): Promise<void> {
  const [entry, replacedId] = [describe(text, kind), draftId];
  const [{ id }, isOwn, isDraft] = [entry, kind !== "offered", kind !== "aside"];
  [draftId, borrowed] = [isDraft ? id : undefined, undefined];
  latest = { id, isInTab: keepTab({ id, isOwn, text }) };
  if (isOwn) pending.add(id);
  const isStored = await saveText(entry, text, replacedId);
  pending.delete(id);
  if (!isDraft && !isStored) warn((words) => words.trouble.notSetAside);
  if (isDraft && latest.id === id) lostBy.value = isStored ? null : latest.isInTab ? "closing" : "reload";
}

function save(): void {
  if (!timer) return;
  clearTimeout(timer);
  timer = 0;
  const text = currentText();
  void store(text, isOwnText() && text.trim() ? "own" : "offered");
}

/** A link's text is not saved until it is edited, so that opening one never costs the user their own. */
export function noteChange(origin: Origin): void {
  if (origin === "link") lostBy.value = null;
  clearTimeout(timer);
  timer = origin === "link" || isEmbedded ? 0 : setTimeout(save, DELAY_MILLISECONDS);
}

/** The browser asks the user first, if leaving now could cut a write short. */
function beforeLeaving(event: BeforeUnloadEvent): void {
  save();
  if (borrowed) void saveText(...borrowed);
  if (![...pending].some((id) => id !== latest?.id || !latest.isInTab)) return;
  event.preventDefault();
  // Chrome before 119 asks only if this is set.
  event.returnValue = true;
}

export async function startSaving(): Promise<void> {
  await openSavedTexts();
  addEventListener("beforeunload", beforeLeaving);
  addEventListener("pagehide", () => {
    save();
    handOverDraft(draftId);
  });
  // Back may revive this very page, which has kept its draft.
  addEventListener("pageshow", () => handOverDraft(undefined));
  document.addEventListener("visibilitychange", save);
}

/** For the essay and the test page, which have no instance of their own to save. */
export function passDraftOn(): void {
  addEventListener("pagehide", () => handOverDraft(inheritedDraftId ?? undefined));
}

export function setAside(text: string): void {
  if (text.trim() && !isEmbedded) void store(text, "aside");
}

/** Puts other text in the editor. The user's own is set aside, where it outlasts the undo history. */
export function switchText(text: string, origin: "offered" | "file" | "link"): void {
  const old = currentText();
  if (isOwnText() && old.trim() && !isEmbedded) void store(old, "aside");
  else save();
  replaceText(text, origin);
}

/** The user's own texts from any tab, but for the one in the editor. The latest is first. */
export async function listOwnTexts(): Promise<Entry[]> {
  const shown = fingerprintOf(currentText());
  const own = (await listEntries()).filter(({ kind, id }) => kind !== "offered" && id !== draftId);
  return distinct(own).filter(({ fingerprint }) => fingerprint !== shown);
}

export async function restoreOwnText({ id }: Entry): Promise<void> {
  const text = await textOf(id);
  if (text === undefined) warn((words) => words.trouble.backupGone);
  else switchText(text, "file");
}
