// What was guessed or left out on the way to the answer.
import type { JSX } from "preact";
import type { Doubt } from "../../../pkg/gensokyo";
import { status } from "../../engine/solution";
import { editor } from "../../state/text/editor";
import { words } from "../../words";
import type { OfKind } from "../../words/parts";
import { amend, leaveFocusInText } from "./rewrite";

const SHOWN = 3;

/** A contest instance has no grid, so its one doubt has a button of its own. */
function AboutHeading({ doubt }: { doubt: OfKind<Doubt, "heading"> }): JSX.Element {
  const { reading } = words.value;
  const confirm = (): void => {
    const { from } = editor.state.doc.line(doubt.line);
    leaveFocusInText();
    amend((text) => `${text.slice(0, from)}# ${text.slice(from)}`);
  };
  return (
    <div class="doubt" data-testid="doubt">
      {reading.heading(doubt)}{" "}
      <button type="button" disabled={status.value.kind !== "current"} onClick={confirm}>
        {reading.yes}
      </button>
    </div>
  );
}

/** Lines that are merely unused are marked in the text, and only counted here. */
export function Doubts({ doubts }: { doubts: Doubt[] }): JSX.Element | null {
  const [{ reading }, heading] = [words.value, doubts.find((doubt) => doubt.kind === "heading")];
  if (heading) return <AboutHeading doubt={heading} />;
  const lines = doubts.filter((doubt) => doubt.kind === "line");
  const count =
    new Set(lines.map(({ line }) => line)).size + (doubts.find((doubt) => doubt.kind === "more")?.count ?? 0);
  const unused = doubts.filter((doubt) => doubt.kind === "column");
  const guesses = doubts.filter(
    (doubt) =>
      doubt.kind !== "line" &&
      doubt.kind !== "column" &&
      doubt.kind !== "more" &&
      doubt.kind !== "heading" &&
      doubt.kind !== "placed",
  );
  const placed = new Set(doubts.flatMap((doubt) => (doubt.kind === "placed" ? doubt.words : [])));
  if (doubts.length === 0) return null;
  return (
    <p class="doubts" data-testid="doubt">
      {unused.length > 0 && reading.unusedColumns(unused)}
      {guesses.slice(0, SHOWN).map(reading.guess)}
      {guesses.length > SHOWN && reading.moreGuesses(guesses.length - SHOWN)}
      {placed.size > 0 && reading.placed([...placed])}
      {count > 0 && reading.unusedLines(count, lines)}
    </p>
  );
}
