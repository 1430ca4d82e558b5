// The smallest instance that fails: its text, the two answers, and the right plan.
import type { JSX } from "preact";
import { useMemo } from "preact/hooks";
import type { TestReport, Viewer } from "../../../pkg/gensokyo";
import { Copy } from "../../controls/Copy";
import { courseOf, useViewer } from "../../engine/small-instances";
import { usePicture } from "../../picture/use-picture";
import type { Failure } from "../state/result";
import { startTest } from "../state/test";
import { testing } from "../words";
import { SHOWN_CHARACTERS, Text } from "./Text";

const SHORT = 20;

/** It breaks after its stroke, and elsewhere only if a term is long. */
function Fraction({ text = "" }: { text?: string }): JSX.Element {
  const terms = text.match(/[^/]*\/|[^/]+/g) ?? [];
  return (
    <>
      {terms.map((term, index) => (
        <span key={index} class={term.length <= SHORT ? "short" : undefined}>
          {term}
        </span>
      ))}
    </>
  );
}

function Answers({ viewer, output }: { viewer: Viewer; output: string }): JSX.Element {
  const { right, yours, volume, cost, printed } = testing.value.smallest;
  const [outline, typed] = [useMemo(() => viewer.outline(), [viewer]), output.trim().split(/\s+/)];
  const isAnswer = typed.length === 2;
  const rows = [
    [volume, outline.volume],
    [cost, outline.cost],
  ];
  return (
    <>
      <table>
        <thead>
          <tr>
            <td />
            <th scope="col">{right}</th>
            {isAnswer && <th scope="col">{yours}</th>}
          </tr>
        </thead>
        <tbody>
          {rows.map(([name, value], row) => (
            <tr key={name}>
              <th scope="row">{name}</th>
              <td>
                <Fraction text={value} />
              </td>
              {isAnswer && (
                <td class={typed[row] === value ? undefined : "bad"}>
                  <Fraction text={typed[row]?.slice(0, 200)} />
                </td>
              )}
            </tr>
          ))}
        </tbody>
      </table>
      {!isAnswer && output.trim() && (
        <>
          <h3>{printed}</h3>
          <Text>{output.slice(0, SHOWN_CHARACTERS)}</Text>
        </>
      )}
    </>
  );
}

function RightPlan({ viewer }: { viewer: Viewer }): JSX.Element {
  const shown = useMemo(() => viewer.showStep("steps", courseOf(viewer, "steps").lastStep, false), [viewer]);
  return (
    <div class="plan" role="img" aria-label={testing.value.smallest.plan}>
      {usePicture(viewer, {}, shown)}
    </div>
  );
}

function remarkOn({ origin, shrinking }: TestReport): string | null {
  const { stillFails, unfinished } = testing.value.smallest;
  if (shrinking === "outOfTime" || shrinking === "interrupted") return unfinished;
  return origin.kind === "lastFailure" ? stillFails : null;
}

export function Smallest({ report, english }: Failure): JSX.Element {
  const [{ input, run, link, pattern, shrinking }, { smallest, causes }] = [report, testing.value];
  const viewer = useViewer(input);
  const [example, remark] = [pattern && english?.pattern && causes.example(pattern, english.pattern), remarkOn(report)];
  return (
    <section class="card smallest">
      <h2>{shrinking === "minimal" ? smallest.title : smallest.anyTitle}</h2>
      <div class="case">
        <Text>{input}</Text>
        <Copy text={input} what={smallest.input} />
        <Answers viewer={viewer} output={run.output} />
      </div>
      <RightPlan key={input} viewer={viewer} />
      {example && <p class="example">{example}</p>}
      {remark && <p class="muted">{remark}</p>}
      {run.errors.trim() && (
        <details open={!report.placing}>
          <summary>{smallest.errors}</summary>
          <Text>{run.errors.slice(-SHOWN_CHARACTERS)}</Text>
        </details>
      )}
      <div class="row">
        {link && (
          <a class="primary pill" href={`${location.pathname}#${link}`}>
            {smallest.stepThrough}
          </a>
        )}
        <button type="button" class="pill" onClick={startTest}>
          {smallest.again}
        </button>
      </div>
    </section>
  );
}
