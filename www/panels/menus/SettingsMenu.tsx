import type { JSX } from "preact";
import { Menu, MenuItem } from "../../controls/Menu";
import { isNarrow } from "../../display/media";
import { theme } from "../../display/theme";
import { showHelp } from "../../state/interface/help";
import { goToStep, goToView } from "../../state/playback/player";
import { view } from "../../state/playback/position";
import { endQuiz, hidesEnding, isQuiz, startQuiz } from "../../state/playback/quiz";
import { chosenTheme } from "../../storage/settings";
import { words } from "../../words";
import { PageLink } from "./PageLink";

export function switchTheme(): void {
  chosenTheme.value = theme.value === "dark" ? "light" : "dark";
}

function beginPredicting(): void {
  startQuiz();
  // Another view, or the finished plan, has the answer to every question.
  if (view.peek() !== "steps") goToView("steps");
  if (!hidesEnding.peek()) goToStep(0, 0);
}

export function SettingsMenu(): JSX.Element {
  const { settings, darkTheme, predict, help, testLink } = words.value;
  return (
    <Menu label={settings} icon="dots">
      {(close) => (
        <>
          {isNarrow.value && (
            <>
              <PageLink to="test">{testLink}</PageLink>
              <hr />
            </>
          )}
          <MenuItem close={close} choose={switchTheme} isOn={theme.value === "dark"}>
            {darkTheme}
          </MenuItem>
          <MenuItem close={close} choose={isQuiz.value ? endQuiz : beginPredicting} isOn={isQuiz.value}>
            {predict.toggle}
            <small>{predict.hint}</small>
          </MenuItem>
          <hr />
          <MenuItem close={close} choose={showHelp}>
            {help.button}
          </MenuItem>
        </>
      )}
    </Menu>
  );
}
