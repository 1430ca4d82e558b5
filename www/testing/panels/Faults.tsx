// Remarks on lines of the program, each with a link to its line.
import type { JSX } from "preact";
import type { Diagnostic } from "../../toolchain";
import { goToLine } from "../state/editor";
import { testing } from "../words";

const LISTED_FAULTS = 4;

/** A doubt is no error, and is not coloured as one. */
export function Faults({ faults, areDoubts }: { faults: Diagnostic[]; areDoubts?: boolean }): JSX.Element | null {
  const { atLine, more } = testing.value;
  if (faults.length === 0) return null;
  // No column is shown, so two alike on one line would look like a repeat.
  const distinct = faults.filter(
    (fault) => fault === faults.find(({ line, message }) => line === fault.line && message === fault.message),
  );
  return (
    <ul class={areDoubts ? "faults doubts" : "faults"}>
      {distinct.slice(0, LISTED_FAULTS).map(({ line, column, message }) => (
        <li key={`${line} ${column} ${message}`}>
          {line && (
            <button type="button" class="link" onClick={() => goToLine(line, column)}>
              {atLine(line)}
            </button>
          )}{" "}
          <span>{message}</span>
        </li>
      ))}
      {distinct.length > LISTED_FAULTS && <li class="muted">{more(distinct.length - LISTED_FAULTS)}</li>}
    </ul>
  );
}
