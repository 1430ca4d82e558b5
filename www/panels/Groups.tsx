import { computed } from "@preact/signals";
import type { JSX } from "preact";
import { useEffect, useMemo, useRef } from "preact/hooks";
import { brief, type Few, type Summary } from "../../pkg/gensokyo";
import { goToStep } from "../state/player";
import { lastStep, round, shown } from "../state/position";
import { predicts } from "../state/settings";
import { solved, withViewer } from "../state/solution";
import { type Words, words } from "../words";
import { breweryName, levelText } from "../words/parts";

/** The tree shows one page of rounds, the one with the current round. */
const PAGE = 200;
const MAX_INDENT = 7;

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

function Row({ index }: { index: number }): JSX.Element | null {
  const [outline, wording] = [solved.value?.outline, words.value];
  const text = useMemo(() => {
    const summary = withViewer((viewer) => viewer.summary(index));
    return summary && describe(summary, index === 0, wording);
  }, [outline, index, wording]);
  // Derived, so that a row renders again only when its own standing changes.
  const standing = useMemo(
    () =>
      computed(() => {
        const parent = outline?.rounds[index]?.parent ?? -1;
        return `${index === round.value ? "current" : ""} ${index < finished.value ? "over" : parent < finished.value || parent < 0 ? "" : "unborn"}`;
      }),
    [outline, index],
  ).value;
  const record = outline?.rounds[index];
  if (!record || (predicts.value && standing.includes("unborn"))) return null;
  return (
    <li style={{ "--depth": Math.min(depths.value[index] ?? 0, MAX_INDENT) }} class={standing}>
      <button
        type="button"
        class="item"
        aria-current={standing.includes("current") || undefined}
        onClick={() => goToStep(record.first)}
      >
        {text}
        {standing.includes("over") && (
          <span class="mark" role="img" aria-label={record.splits ? wording.groups.split : wording.groups.settled}>
            {record.splits ? "" : " ✓"}
          </span>
        )}
      </button>
    </li>
  );
}

const firstShown = computed(() => {
  const last = (solved.value?.outline.rounds.length ?? 1) - 1;
  return Math.floor(Math.max(0, Math.min(round.value, last)) / PAGE) * PAGE;
});

export function Groups(): JSX.Element | null {
  const list = useRef<HTMLOListElement>(null);
  useEffect(
    () =>
      round.subscribe(() =>
        requestAnimationFrame(() => {
          // Not scrollIntoView, which would scroll the whole page on a phone.
          const [tree, row] = [list.current, list.current?.querySelector<HTMLElement>(".current")];
          if (
            tree &&
            row &&
            Math.abs(row.offsetTop - tree.scrollTop - tree.clientHeight / 2) > tree.clientHeight / 2 - 24
          ) {
            tree.scrollTop = row.offsetTop - 24;
          }
        }),
      ),
    [],
  );
  const rounds = solved.value?.outline.rounds;
  if (!rounds) return null;
  const [first, { groups }] = [firstShown.value, words.value];
  const count = Math.min(PAGE, rounds.length - first);
  const more = (hidden: number, index: number): JSX.Element | false =>
    hidden > 0 && (
      <li>
        <button type="button" class="item" onClick={() => goToStep(rounds[index]?.first ?? 0)}>
          {groups.more(hidden)}
        </button>
      </li>
    );
  return (
    <section class="groups">
      <h2>{groups.title}</h2>
      <ol class="tree" ref={list} data-testid="groups">
        {more(first, first - 1)}
        {Array.from({ length: count }, (_, offset) => first + offset).map((index) => (
          <Row key={index} index={index} />
        ))}
        {more(rounds.length - first - count, first + count)}
      </ol>
    </section>
  );
}
