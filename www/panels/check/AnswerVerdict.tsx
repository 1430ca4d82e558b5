// The verdict on a contest answer, with its likely cause.
import type { JSX } from "preact";
import { useMemo } from "preact/hooks";
import type { Diagnosis } from "../../../pkg/gensokyo";
import { solved, withViewer } from "../../engine/solution";
import { words } from "../../words";

export function useDiagnosis(output: string, printout = ""): Diagnosis | null | undefined {
  return useMemo(
    () => (output.trim() ? withViewer((viewer) => viewer.diagnose(output, printout)) : null),
    [output, printout, solved.value],
  );
}

export function Diagnosed({ verdict, suspects }: Diagnosis): JSX.Element {
  const { say, suspect } = words.value.verdict;
  // A cross stands only on input that a judge could give.
  const [style, mark] =
    verdict.fact.kind === "right" ? ["good", "✓ "] : suspects[0]?.fact.kind === "illegal" ? [] : ["bad", "✗ "];
  return (
    <>
      <span class={style}>
        {mark}
        {say(verdict)}
      </span>
      {suspects.map((cause) => (
        <span class="suspect" key={cause.fact.kind}>
          {" "}
          {suspect(cause)}
        </span>
      ))}
    </>
  );
}

export function AnswerVerdict({ answer, testId }: { answer: string; testId: string }): JSX.Element {
  const diagnosis = useDiagnosis(answer);
  return <span data-testid={testId}>{diagnosis && <Diagnosed {...diagnosis} />}</span>;
}
