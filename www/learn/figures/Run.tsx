// Some steps of a method, each with the sentence that the full page has for it.
import type { JSX } from "preact";
import { useEffect, useMemo, useState } from "preact/hooks";
import type { Course, Look } from "../../../pkg/gensokyo";
import { IconButton } from "../../controls/Icon";
import { courseOf, useViewer } from "../../engine/small-instances";
import { usePicture } from "../../picture/use-picture";
import { wordsOf } from "../../state/playback/sentence";
import { JUMP_AND_MISS, lines } from "../instances";
import { Figure } from "../parts/Figure";
import { Slider } from "../parts/Slider";
import { essay } from "../words";

interface Excerpt {
  text: string;
  view: "steps" | "tangents";
  look: Partial<Look>;
  /** The steps that are shown, in order. */
  steps: (course: Course) => number[];
}

const between = (first: number, last: number): number[] =>
  Array.from({ length: last - first + 1 }, (_, offset) => first + offset);

const EXCERPTS = {
  paths: {
    text: lines("3 3 / 1 0 4 / 1 0 4 / 1 0 4 / 2 1 3 / 1 1 0 / 1 0 0 / 0 0 1"),
    view: "steps",
    look: {},
    // Up to the first round's cut.
    steps: ({ chapters: [round] }) => between(1, (round?.last ?? 1) - 1),
  },
  split: {
    text: lines("4 3 / 1 0 4 / 1 1 4 / 2 2 3 / 1 4 4 / 1 3 4 / 1 0 0 / 1 1 0 / 0 1 0 / 0 1 1"),
    view: "steps",
    look: {},
    // Each round's pour and how it ends. The figure before has shown the paths in between.
    steps: ({ chapters, lastStep }) => [
      ...new Set([...chapters.flatMap(({ first, decidedAt, last }) => [first, decidedAt ?? last, last]), lastStep]),
    ],
  },
  tangents: {
    text: JUMP_AND_MISS,
    view: "tangents",
    look: { parts: "chart" },
    steps: ({ lastStep }) => between(2, lastStep),
  },
} satisfies Record<string, Excerpt>;

const MILLISECONDS = { rushed: 150, stepped: 700, read: 2000 };

export function Run({ kind }: { kind: keyof typeof EXCERPTS }): JSX.Element {
  const { text, view, look, steps }: Excerpt = EXCERPTS[kind];
  const say = essay.value.run;
  const viewer = useViewer(text);
  const stops = useMemo(() => steps(courseOf(viewer, view)), [viewer]);
  /** `place` counts the stops from 1. */
  const [{ place, pace, since }, setMove] = useState({ place: 1, pace: 0, since: 0 });
  const [step, count] = [stops[place - 1] ?? 0, stops.length];
  const [isPlaying, setPlaying] = useState(false);
  const { moment } = useMemo(() => {
    viewer.approach(view, step, Infinity);
    return viewer.showStep(view, step, false);
  }, [viewer, step]);
  const picture = usePicture(viewer, look, step, pace);

  useEffect(() => {
    if (place === count) setPlaying(false);
    if (!isPlaying || place === count) return;
    const timer = setTimeout(() => go(place + 1, true), MILLISECONDS.stepped * viewer.moveLength() + MILLISECONDS.read);
    return () => clearTimeout(timer);
  }, [isPlaying, step]);

  /** One step by itself takes its time. Under a drag, the picture keeps up. */
  function go(to: number, plays = false): void {
    const now = performance.now();
    const isRushed = Math.abs(to - place) > 1 || now - since < MILLISECONDS.stepped;
    setPlaying(plays);
    setMove({
      place: Math.min(count, Math.max(1, to)),
      pace: MILLISECONDS[isRushed ? "rushed" : "stepped"],
      since: now,
    });
  }
  const play = (): void => (isPlaying ? setPlaying(false) : go((place % count) + 1, true));
  return (
    <Figure name={say.names[kind]} says={wordsOf(view).moment(moment)} lines={3} opens={{ text, view, step }}>
      <div class="pane tall">{picture}</div>
      <Slider
        label={say.slider}
        range={{ min: 1, max: count, step: 1 }}
        value={place}
        text={say.position(place, count)}
        onChange={(to) => go(to)}
      >
        <div class="buttons">
          <IconButton name="step" mirrored label={say.previous} onClick={() => go(place - 1)} />
          <button type="button" class="primary" onClick={play}>
            {isPlaying ? say.pause : say.play}
          </button>
          <IconButton name="step" label={say.next} onClick={() => go(place + 1)} />
        </div>
      </Slider>
    </Figure>
  );
}
