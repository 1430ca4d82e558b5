// The middle of a worked solution: the rounds of pour and split, or the key moments of another method.
import type { JSX } from "preact";
import type { Look, Story, Working } from "../../../pkg/gensokyo";
import type { Solved } from "../../engine/solution";
import { plainPalette } from "../../picture/palette";
import { showsNetwork } from "../../state/playback/network";
import type { MethodView } from "../../state/playback/position";
import { wordsOf } from "../../state/playback/sentence";
import { words } from "../../words";
import { breweryName, plainText } from "../../words/parts";
import type { LongJob } from "../long-job";
import { htmlOf } from "./html";

const SIZE = { width: 760, height: 330 };
/** More than this would make a file too heavy to open or print. */
const MAX_PARTS = 120;

export const paperLook = (): Look => ({
  ...SIZE,
  isProjected: false,
  isNetwork: showsNetwork.peek(),
  isSwapped: showsNetwork.peek(),
  words: words.peek().picture.words,
  palette: plainPalette(),
});

/** Our own SVG, in which the user's names are escaped. */
export const Picture = ({ svg }: { svg: string }): JSX.Element => (
  <figure aria-hidden="true" dangerouslySetInnerHTML={{ __html: svg }} />
);

function Lines({
  story: { group, sides },
  working,
  look,
}: {
  story: Story;
  working: Working;
  look: Look;
}): JSX.Element {
  const { worked } = words.value;
  const { equation, remainder, shares, cut } = working;
  // A network has no pans to point at.
  const tied = look.isNetwork ? worked.tiedInNetwork : worked.tied;
  const standings = look.isNetwork ? { ...worked.standings, tied: worked.linear } : worked.standings;
  const level = remainder ? tied(group.level ?? "0", remainder) : equation.length === 0 && worked.minimumsAlone;
  const quotas = shares.map(({ brewery, quota, standing }) => (
    <li key={brewery}>
      <bdi>{breweryName(brewery)}</bdi> {`= ${quota}`.replace("= ≈", "≈ ")} <small>{standings[standing]}</small>
    </li>
  ));
  const outcome =
    sides && cut
      ? [
          worked.chokes(sides[0].group, cut),
          " ",
          worked.parts(sides[0].chapter + 1, sides[0].group.volume, sides[1].chapter + 1, sides[1].group.volume),
        ]
      : worked.settles;
  return (
    <dl>
      <dt>{worked.level}</dt>
      <dd>{level ? plainText(level) : equation.map((line) => <p key={line}>{line}</p>)}</dd>
      {quotas.length > 0 && <dt>{worked.quotas}</dt>}
      {quotas.length > 0 && (
        <dd>
          <ul>{quotas}</ul>
        </dd>
      )}
      <dt>{worked.cut}</dt>
      <dd>{plainText(outcome)}</dd>
    </dl>
  );
}

/** What all parts of one worked solution are made with. */
export interface SheetContext {
  start: Solved;
  job: LongJob;
  look: Look;
}

async function round(
  { start, job, look }: SheetContext,
  chapter: number,
  decidedAt: number | null,
): Promise<JSX.Element> {
  const { worked } = words.peek();
  const story = start.viewer.story("steps", chapter) as Story;
  const working = decidedAt === null ? null : start.viewer.working("steps", decidedAt);
  await job.giveWay();
  return (
    <section>
      <h3>{plainText(worked.round(chapter + 1, story.group))}</h3>
      {working ? <Lines story={story} working={working} look={look} /> : <p>{worked.idle}</p>}
      {decidedAt !== null && <Picture svg={start.viewer.stepFigure("steps", decidedAt, look).svg} />}
    </section>
  );
}

async function firstParts<T>(
  job: LongJob,
  items: T[],
  make: (item: T, at: number) => JSX.Element | Promise<JSX.Element>,
): Promise<string> {
  const made = await job.inSlices(Math.min(items.length, MAX_PARTS), 1, async (at) =>
    htmlOf(await make(items[at] as T, at)),
  );
  if (items.length > MAX_PARTS) made.push(htmlOf(<p>{words.peek().worked.leftOut(items.length - MAX_PARTS)}</p>));
  return made.join("");
}

async function rounds(context: SheetContext): Promise<string> {
  const { start, job, look } = context;
  const [{ worked }, { chapters }] = [words.peek(), start.viewer.course("steps")];
  const all = await firstParts(job, chapters, ({ decidedAt }, chapter) => round(context, chapter, decidedAt));
  const legend = look.isNetwork ? worked.networkLegend : worked.legend;
  return htmlOf(<p>{`${plainText(worked.method(start.outline.volume))} ${legend}`}</p>) + all;
}

async function keyMoments({ start, job, look }: SheetContext, method: MethodView): Promise<string> {
  const [{ keySteps, lastStep }, { lines, moment }] = [start.viewer.course(method), wordsOf(method)];
  const figureAt = (step: number) => start.viewer.stepFigure(method, step, look);
  const sentenceAt = (step: number): JSX.Element => <p class="moment">{plainText(moment(figureAt(step).facts))}</p>;
  const all = await firstParts(job, keySteps.slice(0, -1), sentenceAt);
  const ending = [sentenceAt(lastStep), <Picture key="end" svg={figureAt(lastStep).svg} />];
  return htmlOf(<pre>{lines.join("\n")}</pre>) + all + htmlOf(ending);
}

/** As HTML. */
export const workingOf = (context: SheetContext, method: MethodView): Promise<string> =>
  method === "steps" ? rounds(context) : keyMoments(context, method);
