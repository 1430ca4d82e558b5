import type { JSX } from "preact";
import { openClipboard } from "../../files/open";
import { words } from "../../words";
import { ExamplesMenu } from "./ExamplesMenu";
import { Help } from "./Help";
import { LanguageButton } from "./LanguageButton";
import { PageLink } from "./PageLink";
import { SettingsMenu } from "./SettingsMenu";
import { ShareMenu } from "./ShareMenu";

export function Header(): JSX.Element {
  const { title, tagline, instance, learnLink, testLink } = words.value;
  return (
    <header>
      <h1>{title}</h1>
      <p class="tagline" data-testid="problem">
        {tagline}
      </p>
      <div class="row menus">
        <PageLink to="learn">{learnLink}</PageLink>
        <PageLink to="test" class="to-test wide-only">
          {testLink}
        </PageLink>
        {/* The text box itself is below the picture on a phone. */}
        <button type="button" class="plain phone-only" onClick={openClipboard}>
          {instance.paste}
        </button>
        <ExamplesMenu />
        <ShareMenu />
      </div>
      <div class="row preferences">
        <LanguageButton />
        <SettingsMenu />
      </div>
      <Help />
    </header>
  );
}
