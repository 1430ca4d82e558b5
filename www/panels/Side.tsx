import type { JSX } from "preact";
import { isNarrow } from "../display/media";
import { isLarge } from "../engine/solution";
import { view } from "../state/playback/position";
import { isAtCaret } from "./input/caret";
import { Instance } from "./input/Instance";
import { Inspector } from "./inspector/Inspector";
import { Algorithm } from "./output/Algorithm";
import { Answer } from "./output/Answer";
import { Compare } from "./output/Compare";
import { CutTerms } from "./output/CutTerms";
import { Rounds } from "./output/Rounds";

export function Side(): JSX.Element {
  return (
    <div class="side">
      <Instance />
      {/* Anywhere above the text, what the caret selects would push the text about. */}
      {isNarrow.value && isAtCaret.value && <Inspector />}
      <Answer />
      {view.value !== "dispatch" && (
        <>
          <Compare />
          <Algorithm />
          <CutTerms />
          {isLarge.value && <Rounds />}
        </>
      )}
      {!isNarrow.value && <Inspector />}
    </div>
  );
}
