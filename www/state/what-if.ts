// Changes made on the picture or in the inspector. Each rewrites the text, which is then solved like any other.
import { signal } from "@preact/signals";
import type { Edit, Refusal, Target } from "../../pkg/gensokyo";
import { Runner } from "../engine/runner";
import { solved } from "../engine/solution";
import { currentText, editor, replaceText } from "./editor";
import { focusOn } from "./focus";
import { warn } from "./notice";
import { deselect, selected } from "./selection";

/** The answer before the latest change. */
export const baseline = signal<{ volume: string; cost: string } | null>(null);
export const editRefusal = signal<Refusal | null>(null);
/** Whether the next click on the picture picks the other end of a path. */
export const isConnecting = signal(false);

selected.subscribe(() => {
  editRefusal.value = null;
  isConnecting.value = false;
});

const runner = new Runner();
let queue: Promise<void> = Promise.resolve();

export function applyEdit(edit: Edit): void {
  queue = queue.then(async () => {
    const before = editor.state.doc;
    const outcome = await runner.run({ kind: "edit", text: currentText(), edit });
    // Typing in the meantime wins.
    if (editor.state.doc !== before) return;
    editRefusal.value = outcome.kind === "refused" ? outcome.refusal : null;
    if (outcome.kind === "crashed") warn((words) => words.trouble.crashed);
    if (outcome.kind !== "done") return;
    replaceText(outcome.result, "whatIf");
    selectAfter(edit);
  });
}

function selectAfter(edit: Edit): void {
  const outline = solved.peek()?.outline;
  if (edit === "addBrewery") selected.value = { kind: "brewery", id: (outline?.breweryNames.length ?? 0) + 1 };
  else if (edit === "addStore") selected.value = { kind: "store", id: (outline?.storeNames.length ?? 0) + 1 };
  else if ("removeBrewery" in edit || "removeStore" in edit || selected.peek()?.kind === "path") deselect();
  // The button that was pressed is about to go.
  if (typeof edit === "string" || !selected.peek()) focusOn("canvas");
}

/** Adds the path between a brewery and a store, or removes it. Tells whether the two are such a pair. */
export function togglePath(one: Target | null, other: Target | null): boolean {
  const [brewery, store] = one?.kind === "store" ? [other, one] : [one, other];
  if (brewery?.kind !== "brewery" || store?.kind !== "store") return false;
  isConnecting.value = false;
  applyEdit({ togglePath: { brewery: brewery.id, store: store.id } });
  return true;
}

/** While it is set, changes leave the picture at the start with its columns in place. Any other text unsets it. */
export const isBuilding = signal(false);
