// A worked solution: one HTML file with the instance, the key moments and the proof.
import { type ComponentChildren, type JSX, render } from "preact";
import { decimal } from "../../pkg/gensokyo";
import { isCaveat, solved, withViewer } from "../engine/solution";
import { plainPalette } from "../picture/palette";
import { shownStep } from "../state/position";
import { proofOf, wordsOf } from "../state/sentence";
import styles from "../styles/worked.css?inline";
import { words } from "../words";
import { plainText } from "../words/parts";

const SIZE = { width: 860, height: 430 };
/** More pictures than this would make a file too heavy to open or print. */
const MAX_FIGURES = 120;

function Picture({ svg, children }: { svg: string; children: ComponentChildren }): JSX.Element {
  return (
    <figure>
      {/* Our own SVG, in which the user's names are escaped. */}
      <div aria-hidden="true" dangerouslySetInnerHTML={{ __html: svg }} />
      <figcaption>{children}</figcaption>
    </figure>
  );
}

/** Evenly spread, with the first and the last. */
function thinned(steps: number[]): number[] {
  const count = Math.min(steps.length, MAX_FIGURES);
  return Array.from(
    { length: count },
    (_, place) => steps[Math.round((place * (steps.length - 1)) / (count - 1))] ?? 0,
  );
}

/** Of the method on show. Nothing, if the instance changes on the way. */
export async function workedSolution(): Promise<string | null> {
  const [start, method] = [solved.peek(), shownStep.peek()?.view ?? "steps"];
  const { worked, answer, picture, methods, note, title, transport } = words.peek();
  if (!start) return null;
  const look = { ...SIZE, isProjected: false, words: picture.words, palette: plainPalette() };
  const { keySteps, lastStep } = start.viewer.course(method);
  const [all, figures] = [[0, ...keySteps], [] as JSX.Element[]];
  for (const at of thinned(all)) {
    await new Promise((turn) => setTimeout(turn));
    const figure = solved.peek() === start && withViewer((viewer) => viewer.stepFigure(method, at, look));
    if (!figure) return null;
    figures.push(
      <Picture svg={figure.svg}>
        <small>{transport.position(at, lastStep)}</small>{" "}
        {at === 0 ? worked.start : plainText(wordsOf(method).moment(figure.facts))}
      </Picture>,
    );
  }
  const proof = start.viewer.proofFigure(look);
  const page = document.createElement("html");
  page.lang = document.documentElement.lang;
  render(
    <>
      <head>
        <meta charset="utf-8" />
        <meta name="viewport" content="width=device-width, initial-scale=1" />
        <title>{`${title}: ${worked.title}`}</title>
        <style>{styles}</style>
      </head>
      <body>
        <main>
          <h1>{`${title}: ${worked.title}`}</h1>
          <p>{worked.problem}</p>
          <h2>{worked.instance}</h2>
          <pre>{start.text}</pre>
          <h2>{answer.title}</h2>
          <p>{worked.answer(start.outline.volume, start.outline.cost, decimal(start.outline.cost))}</p>
          {start.report.notes.filter(isCaveat).map((it) => (
            <p key={it.wording}>({note(it)})</p>
          ))}
          <h2>{methods[method].name}</h2>
          <pre>{methods[method].lines.join("\n")}</pre>
          {figures.length < all.length && <p>{worked.thinned(figures.length, all.length)}</p>}
          {figures}
          <h2>{picture.views.proof}</h2>
          <Picture svg={proof.svg}>
            {proofOf(proof.facts).map(({ lead, text }) => (
              <p key={lead}>
                <b>{lead}</b> {plainText(text)}
              </p>
            ))}
          </Picture>
        </main>
      </body>
    </>,
    page,
  );
  return `<!doctype html>\n${page.outerHTML}\n`;
}
