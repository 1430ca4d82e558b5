import { computed } from "@preact/signals";
import type { JSX } from "preact";
import type { Chapter, ShortList, Summary } from "../../../pkg/gensokyo";
import { LongList } from "../../controls/LongList";
import { isLarge } from "../../engine/solution";
import { goToStep } from "../../state/playback/player";
import { course, shownStep } from "../../state/playback/position";
import { isPredicting } from "../../state/playback/quiz";
import { hasStories, storyOf } from "../../state/playback/stories";
import { type Words, words } from "../../words";
import { brief } from "../../words/Num";
import { breweryName, levelText } from "../../words/parts";

const MAX_INDENT = 6;

const current = computed(() => shownStep.value?.stop.chapter ?? null);
const done = computed(() => shownStep.value?.stop.chaptersDone ?? 0);

const depths = computed(() => {
  const found: number[] = [];
  for (const { parent } of course.value?.chapters ?? []) found.push(parent === null ? 0 : (found[parent] ?? 0) + 1);
  return found;
});

const isBorn = ({ parent }: Chapter): boolean => parent === null || parent < done.value;

/** When predicting, the rounds to come would give the answer away. */
const listed = computed(() =>
  (course.value?.chapters ?? []).flatMap((it, index) => (!isPredicting.value || isBorn(it) ? [index] : [])),
);

function membersOf({ first, count }: ShortList, otherwise: string): string {
  if (count <= 3) return first.map(breweryName).join(" ");
  const [from = 0, to = 0] = [first[0], first[first.length - 1]];
  return to - from + 1 === count && first.length === count ? `${breweryName(from)}–${breweryName(to)}` : otherwise;
}

function describe({ breweries, volume, level }: Summary, index: number, { rounds, picture }: Words): string {
  const members = index === 0 ? rounds.all : membersOf(breweries, rounds.many(breweries.count));
  const height = level === null ? rounds.idle : levelText(level);
  // Long numbers leave no room for the volume, which the story has.
  const litres = isLarge.value ? [] : [picture.words.litres.replace("{}", brief(volume))];
  return `${rounds.row(index + 1)}: ${[members, ...litres, height].join(" · ")}`;
}

/** Each row is worded once for a run and a language, since a seek brings a whole list of them into view. */
const textOf = computed(() => {
  const [texts, wording] = [new Map<number, string>(), course.value && words.value];
  return (index: number): string => {
    const story = texts.has(index) ? null : storyOf(index);
    if (story && wording) texts.set(index, describe(story.group, index, wording));
    return texts.get(index) ?? "";
  };
});

function Row({ index }: { index: number }): JSX.Element | null {
  const [chapter, text] = [course.value?.chapters[index], textOf.value(index)];
  if (!chapter) return null;
  return (
    <div
      class={isBorn(chapter) ? "branch" : "branch unborn"}
      style={{ "--depth": Math.min(depths.value[index] ?? 0, MAX_INDENT) }}
    >
      <button
        type="button"
        class="item"
        title={text}
        aria-current={index === current.value || undefined}
        onClick={() => goToStep(chapter.first)}
      >
        {chapter.isMarked && index < done.value && <span class="good">✓ </span>}
        {text}
      </button>
    </div>
  );
}

/** On a small instance the steps themselves tell a round quickly enough. */
function CurrentStory(): JSX.Element | null {
  if (!isLarge.value || isPredicting.value) return null;
  const [{ rounds }, chapters] = [words.value, course.value?.chapters ?? []];
  const story = current.value !== null && storyOf(current.value);
  return (
    <p class="story" data-testid="story">
      {story
        ? rounds.story(story, (current.value ?? 0) + 1)
        : rounds.hint(chapters.length, chapters.filter((it) => it.isMarked).length)}
    </p>
  );
}

export function Rounds(): JSX.Element | null {
  if (!hasStories.value) return null;
  const rounds = listed.value;
  const place = current.value === null ? (done.value > 0 ? rounds.length - 1 : 0) : rounds.indexOf(current.value);
  return (
    <section class="rounds">
      <h2>{words.value.rounds.title}</h2>
      <LongList count={rounds.length} current={place} testId="groups" row={(at) => <Row index={rounds[at] ?? 0} />} />
      <CurrentStory />
    </section>
  );
}
