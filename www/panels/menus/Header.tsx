import type { JSX } from "preact";
import { IconButton } from "../../controls/Icon";
import { Menu, MenuItem } from "../../controls/Menu";
import { status } from "../../engine/solution";
import { EXPORTS, exportAs } from "../../files/export";
import { openClipboard } from "../../files/open";
import { share } from "../../files/share";
import { showHelp } from "../../state/help";
import { startBlank } from "../../state/offers";
import { present } from "../../state/presenting";
import { chosenTheme, language, theme } from "../../storage/settings";
import { words } from "../../words";
import { ExamplesMenu } from "./ExamplesMenu";
import { Help } from "./Help";
import { RandomForm } from "./RandomForm";

function NewMenu(): JSX.Element {
  const { menu, blank, blankHint } = words.value.fresh;
  return (
    <Menu label={menu}>
      {(close) => (
        <>
          <MenuItem close={close} choose={startBlank}>
            {blank}
            <small>{blankHint}</small>
          </MenuItem>
          <hr />
          <RandomForm close={close} />
        </>
      )}
    </Menu>
  );
}

function ExportMenu(): JSX.Element {
  const [{ menu, kinds }, { start, hint }] = [words.value.export, words.value.present];
  return (
    <Menu label={menu} disabled={status.value.kind !== "current"}>
      {(close) => (
        <>
          {(Object.keys(EXPORTS) as (keyof typeof EXPORTS)[]).map((kind) => (
            <MenuItem key={kind} close={close} choose={() => exportAs(kind)}>
              {kinds[kind]}
            </MenuItem>
          ))}
          <hr />
          <MenuItem close={close} choose={present}>
            {start}
            <small>{hint}</small>
          </MenuItem>
        </>
      )}
    </Menu>
  );
}

function Statement(): JSX.Element {
  const { lines, more } = words.value.statement;
  // Stars mark what is bold.
  const [first, second] = lines.map((line) =>
    line.split("*").map((piece, at) => (at % 2 ? <b key={piece}>{piece}</b> : piece)),
  );
  return (
    <p class="statement" data-testid="problem">
      <span>{first}</span> {second}{" "}
      <button type="button" class="link" onClick={showHelp}>
        {more}
      </button>
    </p>
  );
}

export function Header(): JSX.Element {
  const { title, otherLanguage, darkTheme } = words.value;
  const isDark = theme.value === "dark";
  return (
    <header>
      <h1>{title}</h1>
      <Statement />
      <div class="row menus">
        <button type="button" class="paste" onClick={openClipboard}>
          {words.value.instance.paste}
        </button>
        <ExamplesMenu />
        <NewMenu />
        <button type="button" onClick={share}>
          {words.value.share.button}
        </button>
        <ExportMenu />
      </div>
      <div class="row preferences">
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
