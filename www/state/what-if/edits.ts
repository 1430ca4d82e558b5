// Changes made on the picture or in the inspector. Each rewrites the text, which is then solved like any other.
import { signal } from "@preact/signals";
import type { Edit, Refusal, Target } from "../../../pkg/gensokyo";
import { countOf, type Solved, solved } from "../../engine/solution";
import { fingerprintOf } from "../../storage/entry";
import { focusOn } from "../interface/focus";
import { isPresenting } from "../interface/presenting";
import { deselect, isSame, selected } from "../interface/selection";
import { rewriteInTurn } from "../text/edit-queue";
import { currentText, replaceText } from "../text/editor";
import { editAfter, targetAfter } from "./renumbering";

/** The answer before the latest change. */
export const baseline = signal<{ volume: string; cost: string } | null>(null);
export const editRefusal = signal<Refusal | null>(null);
/** Whether the next click on the picture picks the other end of a path. */
export const isConnecting = signal(false);

/** A refusal, or a path that is half drawn, belongs to what was selected before. */
export function resetEditingOnSelection(): void {
  selected.subscribe(() => {
    editRefusal.value = null;
    isConnecting.value = false;
  });
}

/** The edits made one after another since a text was solved, the text they led to, and how many the picture shows. */
let trail = { edits: [] as Edit[], text: "", shown: 0 };

/** The fingerprints of the texts that edits have led from and to, since another instance was last opened. */
const variants = new Set<string>();

/** Whether undo or redo has stayed among the what-ifs of one instance. */
export const isVariant = (): boolean => variants.size > 0 && variants.has(fingerprintOf(currentText()));

function startTrail(): void {
  trail = { edits: [], text: solved.peek()?.text ?? "", shown: 0 };
}

export function startEditsAfresh(): void {
  variants.clear();
  startTrail();
}

/** Call when a changed text has been solved. The selection keeps to the same brewery or store. */
export function catchUpWithEdits(previous: Solved | null): void {
  if (solved.peek()?.text !== trail.text) {
    const { breweryNames, storeNames } = previous?.outline ?? {};
    // An undone addition or removal has changed the numbers.
    if (breweryNames?.length !== countOf("brewery") || storeNames?.length !== countOf("store")) deselect();
    startTrail();
    return;
  }
  const [edits, target] = [trail.edits.slice(trail.shown), selected.peek()];
  trail.shown = trail.edits.length;
  const added = edits.at(-1);
  if (added === "addBrewery") selected.value = { kind: "brewery", id: countOf("brewery") };
  else if (added === "addStore") selected.value = { kind: "store", id: countOf("store") };
  else if (target && !isSame(target, targetAfter(target, edits))) selected.value = targetAfter(target, edits);
}

/** `asked` numbers the breweries and stores as the picture does. Tells whether the edit was made. */
export function applyEdit(asked: Edit): Promise<boolean> {
  const [own, from, card] = [trail, trail.shown, selected.peek()];
  let edit: Edit | null = null;
  return rewriteInTurn("card", {
    job(text) {
      edit = text === own.text ? editAfter(asked, own.edits.slice(from)) : null;
      return edit && { kind: "edit", text, edit };
    },
    apply(text) {
      editRefusal.value = null;
      // Undo would have a step that does nothing.
      if (text === own.text) return;
      replaceText(text, "whatIf");
      if (edit) own.edits.push(edit);
      variants.add(fingerprintOf(own.text));
      own.text = currentText();
      variants.add(fingerprintOf(own.text));
    },
    fail(refusal) {
      const isCardOpen = card !== null && isSame(card, selected.peek());
      editRefusal.value = isCardOpen ? refusal : null;
      return isCardOpen;
    },
  });
}

export function remove(edit: Edit): void {
  void applyEdit(edit);
  deselect();
  // The button that was pressed is about to go.
  focusOn("canvas");
}

/** The path between a brewery and a store, given in either order. */
export function pathBetween(one: Target | null, other: Target | null): { brewery: number; store: number } | null {
  const [brewery, store] = one?.kind === "store" ? [other, one] : [one, other];
  return brewery?.kind === "brewery" && store?.kind === "store" ? { brewery: brewery.id, store: store.id } : null;
}

/** Adds the path between a brewery and a store, or removes it. Tells whether the two are such a pair. */
export function togglePath(one: Target | null, other: Target | null): boolean {
  const path = pathBetween(one, other);
  if (!path || isPresenting.peek()) return false;
  isConnecting.value = false;
  void applyEdit({ togglePath: path });
  return true;
}

/**
 * From a blank start until the page shows another step, view or instance. Meanwhile changes leave the picture at the
 * start, with its columns in place.
 */
export const isBuilding = signal(false);
