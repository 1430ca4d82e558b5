// A worked solution: one HTML file with the instance, the working of the method on show, the plan and the sum.
import { render } from "preact";
import { decimal } from "../../../pkg/gensokyo";
import { isCaveat, solved } from "../../engine/solution";
import { shownStep } from "../../state/playback/position";
import { proofOf } from "../../state/playback/sentence";
import { words } from "../../words";
import { plainText } from "../../words/parts";
import type { LongJob } from "../long-job";
import { typefaceCss } from "../typeface";
import { filled } from "./html";
import styles from "./sheet.css?inline";
import { Capacities, instanceTable, planRows, planTable } from "./tables";
import { Picture, paperLook, workingOf } from "./working";

/** The working, the plan's rows, and each of the two tables. */
export const WORKED_STAGES = 4;

/** Nothing, if there is no instance. */
export async function workedSolution(job: LongJob): Promise<string | null> {
  const [start, method, look] = [solved.peek(), shownStep.peek()?.view ?? "steps", paperLook()];
  if (!start) return null;
  const typeface = await typefaceCss();
  await job.giveWay();
  const working = await workingOf({ start, job, look }, method);
  const [rows, plan] = [await planRows(job, start), start.viewer.planTotals()];
  const [given, planned] = [await instanceTable(job, rows, start), await planTable(job, rows, plan)];
  const { worked, picture, methods, note, title } = words.peek();
  const { volume, cost } = start.outline;
  const [exact, rounded] = [cost.replace(/\/1$/, ""), decimal(cost)];
  const sum = [...new Set([plan.sum, exact, rounded])].filter(Boolean).join(" = ").replace("= ≈", "≈ ");
  const proof = start.viewer.proofFigure(look);
  await job.giveWay();
  const page = document.createElement("html");
  page.lang = document.documentElement.lang;
  render(
    <>
      <head>
        <meta charset="utf-8" />
        <meta name="viewport" content="width=device-width, initial-scale=1" />
        <title>{`${title}: ${worked.title}`}</title>
        <style>{typeface + styles}</style>
      </head>
      <body>
        <main>
          <h1>{`${title}: ${worked.title}`}</h1>
          <p>{worked.problem}</p>
          <template />
          <Capacities amounts={plan.capacities} />
          {start.report.notes.filter(isCaveat).map((it) => (
            <p key={it.wording}>({note(it)})</p>
          ))}
          {start.report.grid?.hasLosses && <p>({words.value.grid.losses})</p>}
          {start.report.isProposal && <p>({words.value.reading.provided(true)})</p>}
          {start.report.doubts.map((it) => (
            <p key={it.wording}>({words.value.doubt(it)})</p>
          ))}
          <details>
            <summary>{worked.asText}</summary>
            <pre>{start.text}</pre>
          </details>
          <h2>{methods[method].name}</h2>
          <template />
          <h2>{worked.plan}</h2>
          <template />
          <p class="sum">{plainText(worked.answer(volume, sum))}</p>
          <h2>{picture.views.proof}</h2>
          <Picture svg={proof.svg} />
          {proofOf(proof.facts).map(({ lead, text }) => (
            <p key={lead}>
              <b>{lead}</b> {plainText(text)}
            </p>
          ))}
        </main>
      </body>
    </>,
    page,
  );
  return `<!doctype html>\n${filled(page.outerHTML, [given, working, planned])}\n`;
}
