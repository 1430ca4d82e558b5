// Decides when to paint: only while something moves, or after something has changed.
import { effect, signal } from "@preact/signals";
import { withViewer } from "../engine/solution";
import { FRAME_MILLISECONDS, motion } from "../state/motion";
import { isPresenting } from "../state/presenting";
import { inspected, numbersOf } from "../state/selection";
import { theme } from "../storage/settings";
import { words } from "../words";
import { readPalette } from "./palette";

/** In CSS pixels, with device pixels to each. */
export const size = signal({ width: 0, height: 0, ratio: 1 });

/** The free space under the plot, as left, top, width and height, unless the picture is too narrow. */
export const roomUnderPlot = signal<[number, number, number, number] | null>(null);

let canvas: HTMLCanvasElement | null = null;
let isScheduled = false;
let hasBegun = true;

export function repaint(): void {
  if (!isScheduled) requestAnimationFrame(paint);
  isScheduled = true;
}

motion.subscribe(({ milliseconds }) => {
  hasBegun = milliseconds === 0;
  repaint();
});

function paintOn(target: HTMLCanvasElement, progress: number): void {
  const { ratio } = size.peek();
  const [width, height] = [Math.round(size.peek().width * ratio), Math.round(size.peek().height * ratio)];
  if (target.width !== width || target.height !== height) Object.assign(target, { width, height });
  const context = target.getContext("2d", { alpha: false });
  if (context && width > 0) withViewer((viewer) => viewer.paint(context, ratio, progress));
}

// No animation frame runs before printing, which changes the theme.
addEventListener("beforeprint", paint);

function paint(): void {
  isScheduled = false;
  const move = motion.peek();
  // As of when the frame is seen, so that a short move ends before the next begins.
  const progress = move.milliseconds
    ? Math.min(1, (performance.now() + FRAME_MILLISECONDS - move.start) / move.milliseconds)
    : 1;
  // A move's first frame would look like the one before it, so that frame is left to the panels.
  if (canvas && hasBegun) paintOn(canvas, progress);
  if (progress < 1 || !hasBegun) repaint();
  hasBegun = true;
}

/** Starts painting on a canvas, and returns the way to stop. */
export function attach(element: HTMLCanvasElement): () => void {
  canvas = element;
  const listeners = new AbortController();
  const measure = (): void => {
    const { width, height } = element.getBoundingClientRect();
    size.value = { width, height, ratio: devicePixelRatio };
  };
  // Moving to another screen changes the ratio without any resize.
  const watchRatio = (): void => {
    measure();
    matchMedia(`(resolution: ${devicePixelRatio}dppx)`).addEventListener("change", watchRatio, {
      once: true,
      signal: listeners.signal,
    });
  };
  const observer = new ResizeObserver(measure);
  observer.observe(element);
  watchRatio();

  const stopLook = effect(() => {
    // The palette is read from the styles, which go by this attribute.
    document.documentElement.dataset.theme = theme.value;
    const look = { ...size.value, isProjected: isPresenting.value, words: words.value.picture.words };
    withViewer((viewer) => viewer.setLook({ ...look, palette: readPalette(element) }));
    roomUnderPlot.value = withViewer((viewer) => viewer.roomUnderPlot()) ?? null;
    repaint();
  });
  const stopSelection = effect(() => {
    const target = inspected.value;
    withViewer((viewer) => viewer.select(...numbersOf(target)));
    repaint();
  });
  return () => {
    stopLook();
    stopSelection();
    observer.disconnect();
    listeners.abort();
    canvas = null;
  };
}
