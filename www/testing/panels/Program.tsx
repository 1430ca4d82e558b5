// The program, and the controls that test it.
import { useSignalEffect } from "@preact/signals";
import type { JSX } from "preact";
import { useEffect, useLayoutEffect, useRef, useState } from "preact/hooks";
import { Menu, MenuItem } from "../../controls/Menu";
import { language as pageLanguage } from "../../display/language";
import { hasOnlyTouch, isPhone } from "../../display/media";
import { OpenButton } from "../../panels/input/OpenButton";
import { LicencesLink } from "../../panels/menus/LicencesLink";
import { hasCompilerWorked, listPrograms } from "../../storage/programs";
import { chosenJudge } from "../../storage/settings";
import { downloadBytes, isKept, type Language, obstacle } from "../../toolchain";
import { words } from "../../words";
import { downloadTests } from "../download/zip";
import { editor, labelEditor } from "../state/editor";
import {
  chooseLanguage,
  chosenLanguage,
  isUnsaved,
  language,
  openProgram,
  recognised,
  removeLineNumbers,
  restoreProgram,
  source,
  unnumbered,
} from "../state/program";
import { activity, startTest, stopTest } from "../state/test";
import { testing } from "../words";
import { StartButton } from "./StartButton";

const LANGUAGE_NAMES = { cpp: "C++", python: "Python", java: "Java", pascal: "Pascal" };

function Editor(): JSX.Element {
  const holder = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => holder.current?.append(editor.dom), []);
  useSignalEffect(() => labelEditor(testing.value.program.name, testing.value.program.hint));
  return <div class="editor" ref={holder} />;
}

function LanguageChoice(): JSX.Element {
  const { program } = testing.value;
  return (
    <select
      aria-label={program.language}
      value={chosenLanguage.value ?? ""}
      onInput={({ currentTarget }) => chooseLanguage((currentTarget.value || null) as Language | null)}
    >
      <option value="">
        {recognised.value ? program.recognised(LANGUAGE_NAMES[recognised.value]) : program.language}
      </option>
      <option value="cpp">{LANGUAGE_NAMES.cpp}</option>
      <option value="python">{LANGUAGE_NAMES.python}</option>
    </select>
  );
}

/** Versions of one program all start alike, so each is shown by its first line that the current one lacks. */
function tellingLine(earlier: string, current: string): string {
  const [lines, known] = [earlier.trim().split("\n"), new Set(current.split("\n"))];
  return (lines.find((line) => line.trim() && !known.has(line)) ?? lines[0] ?? "").trim().slice(0, 60);
}

function EarlierPrograms(): JSX.Element | null {
  const { earlier, lines } = testing.value.program;
  const current = source.value;
  const others = () => listPrograms().filter((it) => it.source !== current);
  if (others().length === 0) return null;
  const when = new Intl.DateTimeFormat(pageLanguage.value, { dateStyle: "medium", timeStyle: "short" });
  return (
    <Menu label={earlier}>
      {(close) =>
        others().map((it) => (
          <MenuItem key={it.id} close={close} choose={() => restoreProgram(it)}>
            {when.format(it.savedAt || 0)}, {lines(it.source.trimEnd().split("\n").length)}
            <small>{tellingLine(it.source, current)}</small>
          </MenuItem>
        ))
      }
    </Menu>
  );
}

/** Why Test cannot be pressed, or else what pressing it will fetch. */
function Remark(): JSX.Element {
  const [{ program }, chosen, found] = [testing.value, language.value, recognised.value];
  const [needsFetching, setNeedsFetching] = useState(false);
  useEffect(() => {
    if (chosen) void isKept(chosen).then((is) => setNeedsFetching(!is));
  }, [chosen, activity.value === null]);
  const hindrance = obstacle();
  if (hindrance) return <p class="problem">{program.obstacles[hindrance]}</p>;
  if (!chosen && source.value.trim())
    return <p class="problem">{found ? program.otherLanguage(LANGUAGE_NAMES[found]) : program.unknownLanguage}</p>;
  if (unnumbered.value)
    return (
      <p class="problem">
        {program.numbered}{" "}
        <button type="button" class="link" onClick={removeLineNumbers}>
          {program.removeNumbers}
        </button>
      </p>
    );
  const megabytes = chosen && needsFetching && Math.round(downloadBytes(chosen) / 1e6);
  return (
    <>
      {chosen === "cpp" && (hasOnlyTouch.value || isPhone.value) && !hasCompilerWorked() && (
        <p class="problem">{program.onPhone}</p>
      )}
      <p class="muted">
        {program.staysHere} {megabytes && program.willFetch(LANGUAGE_NAMES[chosen], megabytes)} <LicencesLink />
      </p>
    </>
  );
}

function Download(): JSX.Element {
  const [{ zip }, [isBusy, setBusy]] = [testing.value, useState(false)];
  const download = async (): Promise<void> => {
    if (isBusy) return;
    setBusy(true);
    await downloadTests(chosenJudge.peek()).finally(() => setBusy(false));
  };
  return (
    <p class="muted">
      {zip.lead}{" "}
      <button type="button" class="link" onClick={download}>
        {zip.button}
      </button>{" "}
      <span role="status">{isBusy && zip.busy}</span>
    </p>
  );
}

export function Program(): JSX.Element {
  const [{ program }, isRunning] = [testing.value, activity.value !== null];
  return (
    <section class="program">
      <div class="heading">
        <h2>{program.title}</h2>
        <div class="row small">
          <EarlierPrograms />
          <LanguageChoice />
          <OpenButton label={words.value.instance.open} isPlain open={openProgram} />
        </div>
      </div>
      <Editor />
      <div class="row actions">
        <StartButton label={program.test} isPrimary isRunning={isRunning} start={startTest} stop={stopTest} />
        <select
          aria-label={program.limits}
          value={chosenJudge.value}
          onInput={({ currentTarget }) => {
            chosenJudge.value = currentTarget.value === "bzoj" ? "bzoj" : "qoj";
          }}
        >
          <option value="qoj">{program.judges.qoj}</option>
          <option value="bzoj">{program.judges.bzoj}</option>
        </select>
      </div>
      <div role="status">{isUnsaved.value && <p class="problem">{program.unsaved}</p>}</div>
      <Remark />
      <Download />
    </section>
  );
}
