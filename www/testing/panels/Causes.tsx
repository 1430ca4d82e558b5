// What a program's failures share, and what else points to their cause.
import type { JSX } from "preact";
import { words } from "../../words";
import type { Failure } from "../state/result";
import { activity } from "../state/test";
import { testing } from "../words";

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

export function Causes({ report, english, faults, isCutShort }: Failure): JSX.Element {
  const { pattern, resemblance, suspects, failed, tried, shrinking } = report;
  const { causes } = testing.value;
  // The line itself says more than a guess at where it may be.
  const isOverflowFound =
    faults.some(({ kind }) => kind === "overflow" || kind === "narrowing") &&
    (!pattern || pattern.condition.kind === "longer");
  const hasNoClue = !pattern && !resemblance && suspects.length === 0 && faults.length === 0;
  return (
    <>
      {pattern && english && (
        <>
          <p class={isOverflowFound ? undefined : "pattern"}>
            {causes.onlyWhere(causes.condition(pattern.condition, english))}
          </p>
          <div class="bars">
            <Bar name={causes.such} failed={pattern.failed} count={pattern.with} />
            <Bar name={causes.others} failed={0} count={pattern.without} />
          </div>
          <p>
            {isOverflowFound || causes.advice(pattern.condition, english)}{" "}
            <a href={`?learn#${english.section}`}>{causes.read}</a>
          </p>
        </>
      )}
      {resemblance && <p>{causes.resemblance(resemblance)}</p>}
      {suspects
        .filter(({ fact }) => !isOverflowFound || fact.kind !== "overflow")
        .map((cause) => (
          <p key={cause.fact.kind}>{words.value.verdict.suspect(cause)}</p>
        ))}
      {hasNoClue && shrinking === "pointless" && <p>{causes.neverPrints}</p>}
      {isCutShort && activity.value === null && <p class="muted">{causes.cutShort}</p>}
      {hasNoClue && !isCutShort && failed < tried && <p class="muted">{causes.noPattern}</p>}
    </>
  );
}
