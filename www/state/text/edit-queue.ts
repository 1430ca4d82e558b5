// The one way for a control to change the text. Edits take turns, and each is either made or the user is told why not.
import { redo, undo } from "@codemirror/commands";
import type { Text } from "@codemirror/state";
import type { Refusal } from "../../../pkg/gensokyo";
import type { Job } from "../../engine/messages";
import { Runner } from "../../engine/runner";
import { status } from "../../engine/solution";
import { Queue } from "../../workers/tasks";
import { type Notice, notice } from "../interface/notice";
import { currentText, editor } from "./editor";

/** An author allows for its own earlier edits that are still waiting. Any other change to the text overtakes it. */
type Author = "grid" | "card" | "remedy";

interface Turn {
  author: Author | "history";
  /** The text that the edit is meant for. */
  doc: Text;
}

export interface Rewrite {
  /** What to ask of the solver when the turn has come, or null if the edit no longer fits this text. */
  job(text: string): Extract<Job, { kind: "edit" | "round" }> | null;
  /** Puts the new text in the editor. */
  apply(text: string): void;
  /** Called if the text refuses the edit, or with null after a crash. Tells whether it has shown the refusal itself. */
  fail?(refusal: Refusal | null): boolean;
}

const [runner, queue, waiting] = [new Runner(), new Queue(), new Set<Turn>()];
/** Why an edit was not made. It is shown once the queue is empty, since each change to the text clears the notice. */
let untold: Notice | null = null;

/** Whether an author's edits may have yet to show in what was read from the text. */
export const isUnderWay = (author: Author): boolean =>
  status.peek().kind === "solving" || [...waiting].some((turn) => turn.author === author);

function takeTurn<Result>(author: Turn["author"], work: (turn: Turn) => Promise<Result> | Result): Promise<Result> {
  const turn = { author, doc: editor.state.doc };
  waiting.add(turn);
  return queue.add(async () => {
    try {
      return await work(turn);
    } finally {
      waiting.delete(turn);
      if (untold && waiting.size === 0) [notice.value, untold] = [untold, null];
    }
  });
}

/** Tells whether the change was made. */
function makeUnlessOvertaken({ author, doc }: Turn, change: () => void): boolean {
  if (editor.state.doc !== doc) return giveUp();
  change();
  for (const later of waiting) if (later.author === author && later.doc === doc) later.doc = editor.state.doc;
  return true;
}

function giveUp(): false {
  untold = { say: (words) => words.trouble.overtaken, outlastsTyping: true };
  return false;
}

/** For an edit that was made on a view of an earlier text. */
export function declineInTurn(author: Author): void {
  void takeTurn(author, giveUp);
}

/** For a change that needs no solver. Tells whether it was made. */
export function changeInTurn(author: Author, change: () => void): Promise<boolean> {
  return takeTurn(author, (turn) => makeUnlessOvertaken(turn, change));
}

/** Has the solver rewrite the text. Tells whether the new text went into the editor. */
export function rewriteInTurn(author: Author, rewrite: Rewrite): Promise<boolean> {
  return takeTurn(author, async (turn) => {
    const job = editor.state.doc === turn.doc ? rewrite.job(currentText()) : null;
    if (!job) return giveUp();
    const outcome = await runner.run(job);
    if (outcome.kind === "done") return makeUnlessOvertaken(turn, () => rewrite.apply(outcome.result));
    const refusal = outcome.kind === "refused" ? outcome.refusal : null;
    makeUnlessOvertaken(turn, () => {
      const isShown = rewrite.fail?.(refusal);
      if (!refusal) untold = { say: (words) => words.trouble.crashed, isProblem: true };
      else if (!isShown) untold = { say: (words) => words.reason(refusal), isProblem: true };
    });
    return false;
  });
}

/** An edit that is under way is the user's latest change, so Undo and Redo wait for it. */
function travel(command: typeof undo): void {
  if (waiting.size === 0) command(editor);
  else void takeTurn("history", () => command(editor));
}

export const undoChange = (): void => travel(undo);
export const redoChange = (): void => travel(redo);
