import type { JSX } from "preact";
import { IconButton } from "../../controls/Icon";
import { Menu, MenuItem } from "../../controls/Menu";
import { status } from "../../engine/solution";
import { EXPORTS, exportAs } from "../../files/export";
import { share } from "../../files/share";
import { chosenTheme, language, theme } from "../../storage/settings";
import { words } from "../../words";
import { ExamplesMenu } from "./ExamplesMenu";
import { Help } from "./Help";
import { RandomMenu } from "./RandomMenu";

function ExportMenu(): JSX.Element {
  const { menu, kinds } = words.value.export;
  return (
    <Menu label={menu} disabled={status.value.kind !== "current"}>
      {(close) =>
        (Object.keys(EXPORTS) as (keyof typeof EXPORTS)[]).map((kind) => (
          <MenuItem key={kind} close={close} choose={() => exportAs(kind)}>
            {kinds[kind]}
          </MenuItem>
        ))
      }
    </Menu>
  );
}

export function Header(): JSX.Element {
  const { title, otherLanguage, darkTheme } = words.value;
  const isDark = theme.value === "dark";
  return (
    <header>
      <h1>{title}</h1>
      <div class="row menus">
        <ExamplesMenu />
        <RandomMenu />
        <button type="button" onClick={share}>
          {words.value.share.button}
        </button>
        <ExportMenu />
      </div>
      <div class="row">
        <button
          type="button"
          lang={otherLanguage.tag}
          onClick={() => {
            language.value = language.value === "zh" ? "en" : "zh";
          }}
        >
          {otherLanguage.name}
        </button>
        <IconButton
          name="moon"
          label={darkTheme}
          pressed={isDark}
          onClick={() => {
            chosenTheme.value = isDark ? "light" : "dark";
          }}
        />
        <Help />
      </div>
    </header>
  );
}
