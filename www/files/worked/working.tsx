// The middle of a worked solution: the rounds of pour and split, or the key moments of another method.
import type { ComponentChildren, JSX } from "preact";
import type { Look, Story, Working } from "../../../pkg/gensokyo";
import { type Solved, solved } from "../../engine/solution";
import { plainPalette } from "../../picture/palette";
import { showsNetwork } from "../../state/playback/network";
import type { MethodView } from "../../state/playback/position";
import { wordsOf } from "../../state/playback/sentence";
import { words } from "../../words";
import { breweryName, plainText } from "../../words/parts";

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

function Lines({ story: { group, sides }, working }: { story: Story; working: Working }): JSX.Element {
  const { worked } = words.value;
  const { equation, remainder, shares, cut } = working;
  const level = remainder ? worked.tied(group.level ?? "0", remainder) : equation.length === 0 && worked.minimumsAlone;
  const quotas = shares.map(({ brewery, quota, standing }) => (
    <li key={brewery}>
      <bdi>{breweryName(brewery)}</bdi> {`= ${quota}`.replace("= ≈", "≈ ")} <small>{worked.standings[standing]}</small>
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

function round(start: Solved, chapter: number, decidedAt: number | null): JSX.Element {
  const { worked } = words.peek();
  const story = start.viewer.story("steps", chapter) as Story;
  const working = decidedAt === null ? null : start.viewer.working("steps", decidedAt);
  return (
    <section>
      <h3>{plainText(worked.round(chapter + 1, story.group))}</h3>
      {working ? <Lines story={story} working={working} /> : <p>{worked.idle}</p>}
      {decidedAt !== null && <Picture svg={start.viewer.stepFigure("steps", decidedAt, paperLook()).svg} />}
    </section>
  );
}

/** One at a time, so that the page stays usable. Nothing, if the instance changes on the way. */
async function inTurn<T>(
  start: Solved,
  items: T[],
  make: (item: T, at: number) => JSX.Element,
): Promise<JSX.Element[] | null> {
  const made: JSX.Element[] = [];
  for (const [at, item] of items.slice(0, MAX_PARTS).entries()) {
    await new Promise((turn) => setTimeout(turn));
    if (solved.peek() !== start) return null;
    made.push(make(item, at));
  }
  if (items.length > MAX_PARTS) made.push(<p>{words.peek().worked.leftOut(items.length - MAX_PARTS)}</p>);
  return made;
}

async function rounds(start: Solved): Promise<ComponentChildren> {
  const [{ worked }, { chapters }] = [words.peek(), start.viewer.course("steps")];
  const all = await inTurn(start, chapters, ({ decidedAt }, chapter) => round(start, chapter, decidedAt));
  return all && [<p key="lead">{`${plainText(worked.method(start.outline.volume))} ${worked.legend}`}</p>, all];
}

async function keyMoments(start: Solved, method: MethodView): Promise<ComponentChildren> {
  const [{ keySteps, lastStep }, { lines, moment }] = [start.viewer.course(method), wordsOf(method)];
  const figureAt = (step: number) => start.viewer.stepFigure(method, step, paperLook());
  const sentenceAt = (step: number): JSX.Element => <p class="moment">{plainText(moment(figureAt(step).facts))}</p>;
  const all = await inTurn(start, keySteps.slice(0, -1), sentenceAt);
  return (
    all && (
      <>
        <pre>{lines.join("\n")}</pre>
        {all}
        {sentenceAt(lastStep)}
        <Picture svg={figureAt(lastStep).svg} />
      </>
    )
  );
}

export const workingOf = (start: Solved, method: MethodView): Promise<ComponentChildren> =>
  method === "steps" ? rounds(start) : keyMoments(start, method);
