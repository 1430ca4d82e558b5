// The slider's track: a block for each chapter, named where there is room.
import type { JSX } from "preact";
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import type { Course } from "../../../pkg/gensokyo";
import { course, type MethodView } from "../../state/playback/position";
import { isPredicting } from "../../state/playback/quiz";
import { storyOf } from "../../state/playback/stories";
import { words } from "../../words";
import { levelText } from "../../words/parts";

/** Lengths are in ems of the names' type. */
const GAP = 0.25;
const NARROWEST = 0.45;
const LAST_ROOM = 2.6;

interface Block {
  left: number;
  right: number;
  isMarked: boolean;
  /** From the longest to the shortest. */
  names: () => string[];
}

function namesOf(method: MethodView, chapter: number): string[] {
  const [{ methods, rounds }, story] = [words.value, storyOf(chapter)];
  const name = methods[method].chapter(chapter + 1, null).replace(/^./, (first) => first.toUpperCase());
  const short = [name, String(chapter + 1)];
  if (!story) return short;
  const ending = story.sides ? rounds.splits : story.group.level === null ? rounds.idle : levelText(story.group.level);
  return [`${name} · ${ending}`, ...short];
}

/** A chapter too short to see joins the next, or at the end the one before. */
function blocksOf(method: MethodView, { chapters, lastStep }: Course, width: number): Block[] {
  if (isPredicting.value) return [{ left: 0, right: width, isMarked: false, names: () => [] }];
  const [blocks, { rounds }] = [[] as Block[], words.value];
  const add = (last: number, isMarked: boolean, names: () => string[]): void => {
    const [left, right] = [blocks.at(-1)?.right ?? 0, Math.min(1, (last + 0.5) / lastStep) * width];
    if (right - left >= NARROWEST) blocks.push({ left, right, isMarked, names });
  };
  const opening = chapters[0]?.first ?? 1;
  if (opening > 1) add(opening - 1, false, () => [rounds.fit]);
  for (const [index, it] of chapters.entries()) add(it.last, it.isMarked, () => namesOf(method, index));
  add(lastStep, false, () => [rounds.sum]);
  return blocks.map((block, index) => (index === blocks.length - 1 ? { ...block, right: width } : block));
}

/** A little more than it takes. */
const widthOf = (name: string): number => [...name].reduce((sum, it) => sum + (it >= "\u2e80" ? 1 : 0.52), 0.5);

/** The last block is half a step long, so its name reaches back under the one before. */
function labelsOf(blocks: Block[], width: number): { name: string; left: number }[] {
  let limit = width + 0.5;
  return [...blocks].reverse().flatMap(({ left, right, names }) => {
    const isLast = right === width;
    const start = isLast ? Math.min(left, limit - LAST_ROOM) : left;
    const room = (isLast ? limit : Math.min(right, limit)) - start;
    const name = room > 1 ? names().find((it) => widthOf(it) <= room) : undefined;
    if (!name) return [];
    limit = start;
    return [{ name, left: start }];
  });
}

export function Chapters({ method }: { method: MethodView }): JSX.Element {
  const track = useRef<HTMLDivElement>(null);
  const [width, setWidth] = useState(0);
  useLayoutEffect(() => {
    const observer = new ResizeObserver(([entry]) => {
      if (entry) setWidth(entry.contentRect.width / Number.parseFloat(getComputedStyle(entry.target).fontSize));
    });
    if (track.current) observer.observe(track.current);
    return () => observer.disconnect();
  }, []);
  const blocks = course.value ? blocksOf(method, course.value, width) : [];
  return (
    <div class="chapters" ref={track} aria-hidden="true" data-testid="round-marks">
      {blocks.map(({ left, right, isMarked }) => (
        <i
          key={left}
          class={isMarked ? "marked" : undefined}
          style={{ left: `${left}em`, width: `${right - left - GAP}em` }}
        />
      ))}
      {labelsOf(blocks, width)
        .reverse()
        .map(({ name, left }) => (
          <span key={left} style={{ left: `${left}em` }}>
            {name}
          </span>
        ))}
    </div>
  );
}
