import type { JSX } from "preact";
import { stopPresenting } from "../../state/interface/presenting";
import { words } from "../../words";
import { currentLine, pseudocode } from "../output/Algorithm";
import { Swap } from "./Swap";
import { NetworkSwitch } from "./Switches";
import { Tabs } from "./Tabs";

function CurrentLine(): JSX.Element {
  const line = pseudocode.value[currentLine.value];
  return <p class="current-line">{line && <span data-testid="current-line">{line.trim()}</span>}</p>;
}

/** Left on a button that was clicked, the focus would have Space press that again, and not play. */
function dropFocus({ target }: PointerEvent): void {
  if (target instanceof Element) target.closest("button")?.blur();
}

/** Stands for the header, the side column and the toolbar. */
export function PresentBar(): JSX.Element {
  const { title, present } = words.value;
  return (
    <div class="toolbar" onPointerUp={dropFocus}>
      <h1 class="unseen">{title}</h1>
      <CurrentLine />
      <Swap />
      <Tabs />
      <NetworkSwitch />
      <button type="button" class="tab" onClick={stopPresenting}>
        {present.leave}
      </button>
    </div>
  );
}
