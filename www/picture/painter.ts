// Paints a viewer on one canvas. It draws a frame only while something moves, or after something has changed.
import { effect, signal } from "@preact/signals";
import type { Look, Viewer } from "../../pkg/gensokyo";
import { hasForcedColours, reducesMotion } from "../display/media";
import { isPrinting } from "../display/printing";
import { theme } from "../display/theme";
import { FRAME_MILLISECONDS } from "../state/playback/animation";
import { readPalette } from "./palette";

/** At a quicker pace than this, as under a dragged slider, the beats of a pour would only flicker. */
const HURRIED_MILLISECONDS = 200;
const USUAL_FONT_PIXELS = 16;

/** What is painted. `withViewer` and `look` may read signals, and the canvas follows them. */
export interface Subject {
  /** Lends the viewer, if there is one. */
  withViewer: <T>(use: (viewer: Viewer) => T) => T | undefined;
  look: () => Pick<Look, "words"> & Partial<Look>;
  /** After a new look, and after the last frame of a move. */
  onChange?: () => void;
}

export class Painter {
  /** In CSS pixels, with device pixels to each. */
  readonly size = signal({ width: 0, height: 0, ratio: 1 });
  readonly #canvas: HTMLCanvasElement;
  readonly #subject: Subject;
  readonly #life = new AbortController();
  #move = { start: 0, milliseconds: 0 };
  #isScheduled = false;
  #hasBegun = true;

  constructor(canvas: HTMLCanvasElement, subject: Subject) {
    this.#canvas = canvas;
    this.#subject = subject;
    const { signal } = this.#life;
    const observer = new ResizeObserver(() => this.#measure());
    observer.observe(canvas);
    this.#watchRatio();
    const stopLook = effect(() => this.#setLook());
    signal.addEventListener("abort", () => [stopLook(), observer.disconnect()]);
    document.fonts.addEventListener("loadingdone", () => this.repaint(), { signal });
    // A canvas comes back blank after the graphics card has been reset.
    canvas.addEventListener("contextrestored", () => this.repaint(), { signal });
    // No animation frame runs before printing, which changes the theme.
    addEventListener("beforeprint", () => this.#paint(), { signal });
  }

  /** Call when the viewer has begun a move. A pour or a split takes several times as long, up to `longest`. */
  move(milliseconds: number, longest = Infinity): void {
    const taken = this.#subject.withViewer((viewer) => {
      if (milliseconds < HURRIED_MILLISECONDS) viewer.hurry();
      return Math.max(milliseconds, Math.min(milliseconds * viewer.moveLength(), longest));
    });
    this.#move = { start: performance.now(), milliseconds: reducesMotion.peek() ? 0 : (taken ?? 0) };
    this.#hasBegun = this.#move.milliseconds === 0;
    this.repaint();
  }

  repaint(): void {
    if (!this.#isScheduled) requestAnimationFrame(() => this.#paint());
    this.#isScheduled = true;
  }

  stop(): void {
    this.#life.abort();
  }

  #measure(): void {
    const { width, height } = this.#canvas.getBoundingClientRect();
    this.size.value = { width, height, ratio: devicePixelRatio };
  }

  /** Moving to another screen changes the ratio without any resize. */
  #watchRatio(): void {
    this.#measure();
    const options = { once: true, signal: this.#life.signal };
    matchMedia(`(resolution: ${devicePixelRatio}dppx)`).addEventListener("change", () => this.#watchRatio(), options);
  }

  #setLook(): void {
    // The palette is read from the styles, which go by this attribute.
    document.documentElement.dataset.theme = theme.value;
    const palette = readPalette(this.#canvas, hasForcedColours.value || isPrinting.value);
    // The styles give a canvas the browser's own font size.
    const textSize = Number.parseFloat(getComputedStyle(this.#canvas).fontSize) / USUAL_FONT_PIXELS;
    const look = { ...this.size.value, isProjected: false, palette, textSize: textSize || 1, ...this.#subject.look() };
    this.#subject.withViewer((viewer) => viewer.setLook(look));
    this.#subject.onChange?.();
    this.repaint();
  }

  #paint(): void {
    this.#isScheduled = false;
    if (this.#life.signal.aborted) return;
    const { start, milliseconds } = this.#move;
    // As of when the frame is seen, so that a short move ends before the next begins.
    const progress = milliseconds ? Math.min(1, (performance.now() + FRAME_MILLISECONDS - start) / milliseconds) : 1;
    // A move's first frame would look like the one before it, so that frame is left to the panels.
    if (this.#hasBegun) this.#paintAt(progress);
    if (progress < 1 || !this.#hasBegun) this.repaint();
    else this.#subject.onChange?.();
    this.#hasBegun = true;
  }

  #paintAt(progress: number): void {
    const [canvas, size] = [this.#canvas, this.size.peek()];
    const [width, height] = [Math.round(size.width * size.ratio), Math.round(size.height * size.ratio)];
    if (canvas.width !== width || canvas.height !== height) Object.assign(canvas, { width, height });
    const context = canvas.getContext("2d", { alpha: false });
    if (context && width > 0) this.#subject.withViewer((viewer) => viewer.paint(context, size.ratio, progress));
  }
}
