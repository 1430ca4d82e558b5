// A worked solution: one HTML file with the instance, the working of the method on show, the plan and the sum.
import { render } from "preact";
import { decimal } from "../../../pkg/gensokyo";
import { isCaveat, solved } from "../../engine/solution";
import { shownStep } from "../../state/playback/position";
import { proofOf } from "../../state/playback/sentence";
import { terms, words } from "../../words";
import { plainText } from "../../words/parts";
import { typefaceCss } from "../typeface";
import styles from "./sheet.css?inline";
import { InstanceTable, PlanTable } from "./tables";
import { Picture, paperLook, workingOf } from "./working";

/** Nothing, if the instance changes on the way. */
export async function workedSolution(): Promise<string | null> {
  const [start, method] = [solved.peek(), shownStep.peek()?.view ?? "steps"];
  const typeface = await typefaceCss();
  if (solved.peek() !== start) return null;
  const working = start && (await workingOf(start, method));
  if (!start || !working || solved.peek() !== start) return null;
  const { worked, picture, methods, note, title } = words.peek();
  const [{ volume, cost }, plan] = [start.outline, start.viewer.planTable(terms.peek().x)];
  const [exact, rounded] = [cost.replace(/\/1$/, ""), decimal(cost)];
  const sum = [...new Set([plan.sum, exact, rounded])].filter(Boolean).join(" = ").replace("= ≈", "≈ ");
  const proof = start.viewer.proofFigure(paperLook());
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
          <InstanceTable plan={plan} />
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
          {working}
          <h2>{worked.plan}</h2>
          <PlanTable plan={plan} />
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
  return `<!doctype html>\n${page.outerHTML}\n`;
}
