import { computed } from "@preact/signals";
import type { JSX } from "preact";
import { useEffect, useMemo, useRef, useState } from "preact/hooks";
import { brief, type Few, type RoundOutline, type Summary } from "../../../pkg/gensokyo";
import { solved, withViewer } from "../../engine/solution";
import { goToStep } from "../../state/player";
import { lastStep, round, shown } from "../../state/position";
import { predicts } from "../../storage/settings";
import { type Words, words } from "../../words";
import { breweryName, levelText } from "../../words/parts";

/** Only the rows in view are rendered, with these few on each side for Tab to reach. */
const SPARE_ROWS = 2;
const MAX_INDENT = 6;

/** How many rounds are over. */
const finished = computed(() => {
  const at = shown.value.view === "steps" ? shown.value.step : lastStep.value;
  return round.value + Number(solved.value?.outline.rounds[round.value]?.last === at);
});

const depths = computed(() => {
  const found: number[] = [];
  for (const { parent } of solved.value?.outline.rounds ?? [])
    found.push(parent === null ? 0 : (found[parent] ?? 0) + 1);
  return found;
});

function membersOf({ first, count }: Few, otherwise: string): string {
  if (count <= 3) return first.map(breweryName).join(" ");
  const [from = 0, to = 0] = [first[0], first.at(-1)];
  return to - from + 1 === count && first.length === count ? `${breweryName(from)}–${breweryName(to)}` : otherwise;
}

function describe({ group, breweries, volume, level }: Summary, isRoot: boolean, { groups, picture }: Words): string {
  const members = membersOf(breweries, groups.many(breweries.count));
  const height = level === null ? groups.idle : levelText(level);
  return `${group}: ${isRoot ? groups.all : members} · ${picture.words.litres.replace("{}", brief(volume))} · ${height}`;
}

const isBorn = ({ parent }: RoundOutline): boolean => parent === null || parent < finished.value;

/** The rounds that the tree lists. When predicting, those to come would give the answer away. */
const listed = computed(() =>
  (solved.value?.outline.rounds ?? []).flatMap((record, index) => (!predicts.value || isBorn(record) ? [index] : [])),
);

function Row({ index, place }: { index: number; place: number }): JSX.Element | null {
  const [outline, wording] = [solved.value?.outline, words.value];
  const text = useMemo(() => {
    const summary = withViewer((viewer) => viewer.summary(index));
    return summary && describe(summary, index === 0, wording);
  }, [outline, index, wording]);
  const record = outline?.rounds[index];
  if (!record) return null;
  return (
    <li
      style={{ "--depth": Math.min(depths.value[index] ?? 0, MAX_INDENT), "--place": place }}
      class={isBorn(record) ? "" : "unborn"}
    >
      <button
        type="button"
        class="item"
        title={text ?? ""}
        aria-current={index === round.value || undefined}
        onClick={() => goToStep(record.first)}
      >
        {!record.splits && index < finished.value && <span class="good">✓ </span>}
        {text}
      </button>
    </li>
  );
}

export function Groups(): JSX.Element {
  const tree = useRef<HTMLDivElement>(null);
  const [view, setView] = useState({ first: 0, rows: 1, rowHeight: 0 });
  const measure = (): void => {
    const [box, rowHeight] = [tree.current, tree.current?.querySelector("li")?.getBoundingClientRect().height];
    if (!box || !rowHeight) return;
    const [first, rows] = [Math.round(box.scrollTop / rowHeight), Math.floor(box.clientHeight / rowHeight)];
    setView((old) =>
      old.first === first && old.rows === rows && old.rowHeight === rowHeight ? old : { first, rows, rowHeight },
    );
  };
  const [rounds, place] = [
    listed.value,
    Math.max(0, listed.value.indexOf(Math.min(round.value, listed.value.at(-1) ?? 0))),
  ];
  useEffect(() => {
    const observer = new ResizeObserver(measure);
    if (tree.current) observer.observe(tree.current);
    return () => observer.disconnect();
  }, []);
  // Not scrollIntoView, which would scroll the whole page on a phone.
  useEffect(() => {
    if (place >= view.first && place < view.first + view.rows) return;
    tree.current?.scrollTo(0, (place - 1) * view.rowHeight);
  }, [place, solved.value]);

  const first = Math.max(0, Math.min(view.first, rounds.length - view.rows) - SPARE_ROWS);
  return (
    <section class="groups" hidden={rounds.length === 0}>
      <h2>{words.value.groups.title}</h2>
      <div class="tree" ref={tree} onScroll={measure} data-testid="groups">
        <ol style={{ "--rows": rounds.length }}>
          {rounds.slice(first, first + view.rows + 2 * SPARE_ROWS + 1).map((index, offset) => (
            <Row key={index} index={index} place={first + offset} />
          ))}
        </ol>
      </div>
    </section>
  );
}
