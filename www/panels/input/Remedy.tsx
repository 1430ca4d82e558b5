// Mends what one answer can mend.
import { useSignal } from "@preact/signals";
import type { JSX } from "preact";
import type { Choice, Refusal, Rounding } from "../../../pkg/gensokyo";
import { words } from "../../words";
import { amend, leaveFocusInText, rewrite } from "./rewrite";

function AskLetters({ choices }: { choices: Choice[] }): JSX.Element {
  const choose = (line: string): void => {
    leaveFocusInText();
    amend((text) => `${line}\n${text}`);
  };
  return (
    <fieldset class="remedy">
      <legend>{words.value.remedy.which}</legend>
      {choices.map(({ line, example }) => (
        <button type="button" key={line} title={line} onClick={() => choose(line)}>
          {example.replaceAll("*P^2", " P²").replaceAll("*P", " P")}
        </button>
      ))}
    </fieldset>
  );
}

function OfferRounding({ rounding }: { rounding: Rounding }): JSX.Element {
  const isBusy = useSignal(false);
  const round = async (): Promise<void> => {
    isBusy.value = true;
    leaveFocusInText();
    await rewrite((text) => ({ kind: "round", text }));
    isBusy.value = false;
  };
  return (
    <div class="remedy">
      <button type="button" disabled={isBusy.value} onClick={round}>
        {words.value.remedy.round(rounding)}
      </button>
    </div>
  );
}

export function Remedy({ refusal: { reason } }: { refusal: Refusal }): JSX.Element | null {
  if (reason.kind === "letters") return <AskLetters choices={reason.choices} />;
  return reason.kind === "arithmetic" && reason.rounding ? <OfferRounding rounding={reason.rounding} /> : null;
}
