// What a program's failures share, and what else points to their cause.

import type { JSX } from "preact";
import { type Pattern, type PatternInEnglish, probeLine } from "../../../pkg/gensokyo";
import { Copy } from "../../controls/Copy";
import { asksQuiz, hasLink } from "../../storage/address";
import { words } from "../../words";
import type { Failure, Subject } from "../state/result";
import { activity } from "../state/test";
import { testing } from "../words";
import { Text } from "./Text";

function Bar({ name, failed, count }: { name: string; failed: number; count: number }): JSX.Element {
  return (
    <>
      <span>{name}</span>
      <span class="bar" aria-hidden="true">
        <span style={{ width: `${(100 * failed) / count}%` }} />
      </span>
      <span class="muted">{testing.value.causes.fail(failed, count)}</span>
    </>
  );
}

function SharedCondition(props: { pattern: Pattern; english: PatternInEnglish; isLead: boolean }): JSX.Element {
  const [{ pattern, english, isLead }, { causes }] = [props, testing.value];
  // The anchor leaves no room for a link's text, so a tab that has one, or a quiz, stays open.
  const target = hasLink() || asksQuiz() ? "_blank" : undefined;
  return (
    <>
      <p class={isLead ? "pattern" : undefined}>{causes.onlyWhere(causes.condition(pattern.condition, english))}</p>
      <div class="bars">
        <Bar name={causes.such} failed={pattern.failed} count={pattern.with} />
        <Bar name={causes.others} failed={0} count={pattern.without} />
      </div>
      {isLead && (
        <p>
          {causes.advice(pattern.condition, english)}{" "}
          <a href={`?learn#${english.section}`} target={target}>
            {causes.read}
          </a>
        </p>
      )}
    </>
  );
}

function ProbeLine({ language }: Subject): JSX.Element {
  const [{ probes }, line] = [testing.value, probeLine(language === "python")];
  return (
    <div class="probe-line">
      <p class="muted">{probes.ask}</p>
      <Text>{line}</Text>
      <Copy text={line} what={probes.line} />
    </div>
  );
}

export function Causes(found: Failure & Subject): JSX.Element | null {
  const { report, english, faults, isCutShort } = found;
  const { pattern, placing, resemblance, suspects, failed, tried, shrinking, run } = report;
  const { causes, probes } = testing.value;
  // The program is right but for these lines, so all else about its failures is beside the point.
  if (faults.some(({ kind }) => kind === "argumentOrder" || kind === "unsynced")) return null;
  // The line itself says more than a guess at where it may be.
  const isOverflowFound =
    faults.some(({ kind }) => kind === "overflow" || kind === "narrowing") &&
    (!pattern || pattern.condition.kind === "longer");
  const hasNoClue = !pattern && !placing && !resemblance && suspects.length === 0 && faults.length === 0;
  return (
    <>
      {placing && <p class={placing.fact.fault.kind === "unplaced" ? "muted" : "pattern"}>{probes.placing(placing)}</p>}
      {pattern && english?.pattern && (
        <SharedCondition pattern={pattern} english={english.pattern} isLead={pattern.hasAdvice && !isOverflowFound} />
      )}
      {resemblance && <p>{causes.resemblance(resemblance)}</p>}
      {suspects
        .filter(({ fact }) => !isOverflowFound || fact.kind !== "overflow")
        .map((cause) => (
          <p key={cause.fact.kind}>{words.value.verdict.suspect(cause)}</p>
        ))}
      {hasNoClue && shrinking === "pointless" && (
        <p>{run.ending === "timedOut" ? causes.neverEnds : causes.neverPrints}</p>
      )}
      {isCutShort && activity.value === null && <p class="muted">{causes.cutShort}</p>}
      {hasNoClue && !isCutShort && failed < tried && <p class="muted">{causes.noPattern}</p>}
      {report.lacksProbes && <ProbeLine {...found} />}
    </>
  );
}
