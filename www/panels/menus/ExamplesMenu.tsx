import { undo } from "@codemirror/commands";
import type { JSX } from "preact";
import { Menu, MenuItem } from "../../controls/Menu";
import { editor } from "../../state/editor";
import { EXAMPLES } from "../../state/examples";
import { focusOn } from "../../state/focus";
import { notice } from "../../state/notice";
import { replacedTexts, supplantText } from "../../state/saving";
import { type Words, words } from "../../words";

export const undoAction = { label: (words: Words): string => words.undo, run: (): void => void undo(editor) };

function chooseExample(name: keyof typeof EXAMPLES): void {
  supplantText(EXAMPLES[name](), "offered");
  notice.value = { say: (words) => words.examples.list[name][1], action: undoAction };
}

export function ExamplesMenu(): JSX.Element {
  const { menu, list, own } = words.value.examples;
  const entries = (Object.keys(EXAMPLES) as (keyof typeof EXAMPLES)[]).map((name) => ({
    lines: list[name],
    choose: () => chooseExample(name),
  }));
  for (const text of replacedTexts.value) {
    entries.push({
      lines: [own, text.slice(0, 40).trim().replaceAll("\n", " ⏎ ")],
      choose: () => supplantText(text, "file"),
    });
  }
  return (
    <Menu label={menu}>
      {(close) =>
        entries.map(({ lines: [title, watch], choose }, place) => (
          <MenuItem
            key={place}
            close={close}
            choose={() => {
              choose();
              focusOn(".play");
            }}
          >
            {title}
            <small>{watch}</small>
          </MenuItem>
        ))
      }
    </Menu>
  );
}
