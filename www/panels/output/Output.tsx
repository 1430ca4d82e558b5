import type { JSX } from "preact";
import { view } from "../../state/position";
import { Algorithm } from "./Algorithm";
import { Answer } from "./Answer";
import { Groups } from "./Groups";
import { SupplyCurve } from "./SupplyCurve";

export function Output(): JSX.Element {
  return (
    <div class="side output">
      <Answer />
      {view.value !== "rising" && <Algorithm />}
      <SupplyCurve />
      <Groups />
    </div>
  );
}
