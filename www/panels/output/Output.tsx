import type { JSX } from "preact";
import { Algorithm } from "./Algorithm";
import { Answer } from "./Answer";
import { Compare } from "./Compare";
import { CutTerms } from "./CutTerms";
import { Rounds } from "./Rounds";

export function Output(): JSX.Element {
  return (
    <div class="side output">
      <Answer />
      <Compare />
      <Algorithm />
      <CutTerms />
      <Rounds />
    </div>
  );
}
