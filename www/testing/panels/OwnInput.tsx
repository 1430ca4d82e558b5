// Runs the program once, on an input that the user gives.
import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { words } from "../../words";
import { type OwnRun, ownActivity, ownInput, ownRun, setOwnInput, startOwnRun, stopOwnRun } from "../state/own-run";
import { source } from "../state/program";
import { forSearch } from "../state/test";
import { testing } from "../words";
import { Faults } from "./Faults";
import { type Headline, headlineOfFailure, headlineOfRefusal, Title, wordedCaveat, wordedFault } from "./headline";
import { StartButton } from "./StartButton";
import { SHOWN_CHARACTERS, Text } from "./Text";

type Ran = Extract<OwnRun, { kind: "ran" }>;

function headlineOf(ran: Ran): Headline {
  const [{ run, judged, caveats }, { own, ourLimit, doubtful, unavailable }] = [ran, testing.value];
  if (run.ending === "ourLimit") return ourLimit;
  if (judged.kind === "refused") {
    const { refusal } = judged;
    return { title: own.noVerdict, text: own.unreadable(refusal.line, words.value.reason(refusal)) };
  }
  if (judged.kind !== "done") return { title: own.noVerdict, text: unavailable.crashed };
  const { diagnosis, isPlain, illegal } = judged.result;
  if (run.ending === "exited" && diagnosis.verdict.fact.kind === "right")
    return caveats.length > 0 ? { title: doubtful.title } : { style: "good", title: own.right };
  if (!isPlain) return { title: own.noVerdict, text: own.notPlain };
  const failure = headlineOfFailure(forSearch(run), diagnosis.verdict, ran);
  const suspects = illegal ? [illegal] : run.ending === "exited" ? diagnosis.suspects : [];
  const text = [failure.text, ...suspects.flatMap((suspect) => [" ", words.value.verdict.suspect(suspect)])];
  // A cross stands only on input that a judge could give.
  return { ...failure, text, style: illegal ? undefined : failure.style };
}

function Streams({ run, judged }: Ran): JSX.Element {
  const { own, smallest } = testing.value;
  const streams: [string, string][] = [
    [smallest.printed, run.output.slice(0, SHOWN_CHARACTERS)],
    [own.answer, judged.kind === "done" ? judged.result.answer : ""],
    [smallest.errors, run.errors.slice(-SHOWN_CHARACTERS)],
  ];
  return (
    <div class="streams">
      {streams
        .filter(([, text]) => text.trim())
        .map(([name, text]) => (
          <div key={name}>
            <h3>{name}</h3>
            <Text>{text}</Text>
          </div>
        ))}
    </div>
  );
}

function Outcome({ found }: { found: OwnRun }): JSX.Element {
  const headline = found.kind === "ran" ? headlineOf(found) : headlineOfRefusal(found);
  const isStale = found.source !== source.value || found.input !== ownInput.value;
  return (
    <div class="verdict" data-testid="own-run">
      <Title {...headline} />
      {isStale && <p class="remark">{testing.value.own.stale}</p>}
      {headline.text && <p>{headline.text}</p>}
      {"errors" in found && <Faults faults={found.errors} />}
      {found.kind === "ran" && (
        <>
          <Faults faults={found.run.fault ? [wordedFault(found.run.fault)] : []} />
          <Faults faults={found.caveats.map(wordedCaveat)} areDoubts />
          <Streams {...found} />
        </>
      )}
    </div>
  );
}

export function OwnInput(): JSX.Element {
  const [{ own, progress }, now] = [testing.value, ownActivity.value];
  const [startsOpen] = useState(ownInput.peek() !== "");
  return (
    <details class="card own-input" open={startsOpen}>
      <summary>{own.title}</summary>
      <textarea
        rows={6}
        aria-label={own.input}
        placeholder={own.hint}
        spellcheck={false}
        value={ownInput.value}
        onInput={({ currentTarget }) => setOwnInput(currentTarget.value)}
      />
      <div class="row">
        <StartButton label={own.run} isRunning={now !== null} start={startOwnRun} stop={stopOwnRun} />
        <span class="muted" role="status">
          {now && progress.stages[now.stage]}
        </span>
      </div>
      {ownRun.value && <Outcome found={ownRun.value} />}
    </details>
  );
}
