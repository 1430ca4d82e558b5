// The page's own picture.
import { effect, signal } from "@preact/signals";
import { withViewer } from "../engine/solution";
import { isPresenting } from "../state/interface/presenting";
import { inspected, numbersOf } from "../state/interface/selection";
import { motion } from "../state/playback/animation";
import { isSwapped } from "../state/playback/curve";
import { showsNetwork } from "../state/playback/network";
import { isPredicting } from "../state/playback/quiz";
import { words } from "../words";
import { Painter } from "./painter";

/** In CSS pixels, with device pixels to each. */
export const size = signal({ width: 0, height: 0, ratio: 1 });

/** The free space for the list of corners, as left, top, width and height, unless the picture is too small. */
export const roomUnderPlot = signal<[number, number, number, number] | null>(null);

let painter: Painter | null = null;

export const repaint = (): void => painter?.repaint();

function findRoom(): void {
  const room = withViewer((viewer) => viewer.roomForList()) ?? null;
  if (String(roomUnderPlot.peek()) !== String(room)) roomUnderPlot.value = room;
}

/** Starts painting on a canvas, and returns the way to stop. */
export function attach(canvas: HTMLCanvasElement): () => void {
  const own = new Painter(canvas, {
    withViewer,
    look: () => ({
      words: words.value.picture.words,
      isProjected: isPresenting.value,
      // Whoever asks for the network wants it on the stage, and not beside the chart.
      isSwapped: isSwapped.value !== showsNetwork.value,
      isNetwork: showsNetwork.value,
      isQuiz: isPredicting.value,
      hasList: !isPresenting.value,
    }),
    onChange: findRoom,
  });
  painter = own;
  const stops = [
    own.size.subscribe((measured) => {
      size.value = measured;
    }),
    motion.subscribe(({ milliseconds, longest }) => {
      own.move(milliseconds, longest);
      findRoom();
    }),
    effect(() => {
      const target = inspected.value;
      withViewer((viewer) => viewer.select(...numbersOf(target)));
      own.repaint();
    }),
  ];
  return () => {
    for (const stop of stops) stop();
    own.stop();
    if (painter === own) painter = null;
  };
}
