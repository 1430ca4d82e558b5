// Test my program: the program on the left, and what was found on the right.
import { useSignalEffect } from "@preact/signals";
import type { JSX } from "preact";
import { acceptDroppedFiles } from "../files/open";
import { LanguageButton } from "../panels/menus/LanguageButton";
import { NoticeBar } from "../panels/menus/NoticeBar";
import { PageLink } from "../panels/menus/PageLink";
import { ThemeButton } from "../panels/menus/ThemeButton";
import { words } from "../words";
import { Findings } from "./panels/Findings";
import { Program } from "./panels/Program";
import { recallOwnInput, startOwnRun } from "./state/own-run";
import { openProgram, startProgram } from "./state/program";
import { recallResult } from "./state/result";
import { startTest } from "./state/test";
// As text, so that the styles come with this part and not with the first picture.
import styles from "./styles/index.css?inline";
import { testing } from "./words";

function TestPage(): JSX.Element {
  const [{ title, learnLink }, { tagline, back }] = [words.value, testing.value];
  useSignalEffect(() => {
    document.title = `${words.value.testLink} · ${words.value.title}`;
  });
  return (
    <>
      <style>{styles}</style>
      <header>
        <h1>{title}</h1>
        <p class="tagline">{tagline}</p>
        <div class="row menus">
          <PageLink to="learn">{learnLink}</PageLink>
          <PageLink to="back" class="to-test">
            {back}
          </PageLink>
        </div>
        <div class="row preferences">
          <LanguageButton />
          <ThemeButton />
        </div>
      </header>
      <main class="testing">
        <Program />
        <div class="findings">
          <NoticeBar />
          <Findings />
        </div>
      </main>
    </>
  );
}

/** Ctrl+Enter tests, or in the box for the user's own input runs that. */
function runByKey(event: KeyboardEvent): void {
  if (event.key !== "Enter" || !(event.ctrlKey || event.metaKey) || event.repeat || event.isComposing) return;
  if (event.target instanceof HTMLAnchorElement) return;
  event.preventDefault();
  if (event.target instanceof HTMLTextAreaElement) void startOwnRun();
  else startTest();
}

export function open(): JSX.Element {
  startProgram();
  recallResult();
  recallOwnInput();
  addEventListener("keydown", runByKey);
  acceptDroppedFiles(openProgram);
  return <TestPage />;
}
