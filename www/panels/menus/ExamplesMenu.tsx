import type { JSX } from "preact";
import { useEffect, useState } from "preact/hooks";
import { Menu, MenuItem } from "../../controls/Menu";
import { EXAMPLES } from "../../state/examples";
import { focusOn } from "../../state/focus";
import { chooseExample } from "../../state/offers";
import { listOwnTexts, restoreOwnText } from "../../state/saving";
import type { Entry } from "../../storage/entry";
import { words } from "../../words";

/** Listed as the menu opens, since other tabs add to them. */
function OwnTexts({ close }: { close: () => void }): JSX.Element {
  const [entries, setEntries] = useState<Entry[]>([]);
  useEffect(() => void listOwnTexts().then(setEntries), []);
  return (
    <>
      {entries.map((entry) => (
        <MenuItem key={entry.id} close={close} choose={() => restoreOwnText(entry).then(() => focusOn(".play"))}>
          {words.value.examples.own}
          <small>{entry.beginning.trim().replaceAll("\n", " ⏎ ")}</small>
        </MenuItem>
      ))}
    </>
  );
}

export function ExamplesMenu(): JSX.Element {
  const { menu, list } = words.value.examples;
  return (
    <Menu label={menu}>
      {(close) => (
        <>
          {(Object.keys(EXAMPLES) as (keyof typeof EXAMPLES)[]).map((name) => (
            <MenuItem key={name} close={close} choose={() => chooseExample(name)}>
              {list[name][0]}
              <small>{list[name][1]}</small>
            </MenuItem>
          ))}
          <OwnTexts close={close} />
        </>
      )}
    </Menu>
  );
}
