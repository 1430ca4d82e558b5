// Mouse, touch and keys on the canvas: hover, click, drag, pinch and wheel.

import type { PlotHit, Target } from "../../pkg/gensokyo";
import { withViewer } from "../engine/solution";
import { focusOn } from "../state/interface/focus";
import { isPresenting } from "../state/interface/presenting";
import { hover, isSame, numbersOf, selected, selectNext } from "../state/interface/selection";
import { showsNetwork } from "../state/playback/network";
import { goToPoint, goToShare } from "../state/playback/player";
import { view, waterShare } from "../state/playback/position";
import { isConnecting, pathBetween, togglePath } from "../state/what-if/edits";
import { isEmbedded } from "../storage/address";
import { pan, revealSelection, zoom } from "./camera";
import { repaint } from "./renderer";

/** A press that moves less than this is a click. */
const DRAG_PIXELS = 5;

interface Point {
  x: number;
  y: number;
}

/** What a drag does: move the camera, move the water, or draw a path from a brewery or store. */
type Grip = "camera" | "water" | Target;

const pointOf = (event: MouseEvent): Point => ({ x: event.offsetX, y: event.offsetY });
const hit = ({ x, y }: Point): Target | null => withViewer((viewer) => viewer.hit(x, y)) ?? null;
const hitPlot = ({ x, y }: Point): PlotHit | null => withViewer((viewer) => viewer.hitPlot(x, y)) ?? null;
const isZoomed = (): boolean => !showsNetwork.peek() && (withViewer((viewer) => viewer.isZoomed()) ?? false);

function click(event: PointerEvent): void {
  const [target, onPlot] = [hit(pointOf(event)), hitPlot(pointOf(event))];
  if (onPlot?.corner) goToPoint(onPlot.corner);
  else if (onPlot && view.peek() === "rising") goToShare(onPlot.share, 300);
  else if ((event.shiftKey || isConnecting.peek()) && togglePath(selected.peek(), target)) return;
  else selected.value = isSame(target, selected.peek()) ? null : target;
}

function gripAt(point: Point): Grip {
  if (view.peek() === "rising" && hitPlot(point)) return "water";
  const target = hit(point);
  return target && target.kind !== "path" && !isEmbedded && !isPresenting.peek() && !isZoomed() ? target : "camera";
}

function tether(from: Target | null, { x, y }: Point): void {
  withViewer((viewer) => viewer.tether(...numbersOf(from), x, y));
  repaint();
}

/** Dragging only ever adds a path, so that a slip loses nothing. */
function connect(from: Target, to: Target | null): void {
  const path = pathBetween(from, to);
  if (path && !withViewer((viewer) => viewer.details(path.brewery, path.store))) togglePath(from, to);
}

function drag(grip: Grip, from: Point, to: Point): void {
  if (grip === "camera") {
    if (isZoomed()) pan(to.x - from.x);
  } else if (grip === "water") {
    goToShare(hitPlot(to)?.share ?? waterShare.peek(), 0);
  } else {
    tether(grip, to);
    hover(pathBetween(grip, hit(to)) && hit(to));
  }
}

function listenToPointers(canvas: HTMLCanvasElement): void {
  const pointers = new Map<number, Point>();
  let [isDragging, grip] = [false, "camera" as Grip];

  canvas.onpointerdown = (event) => {
    if (event.button !== 0) return;
    canvas.setPointerCapture(event.pointerId);
    pointers.set(event.pointerId, pointOf(event));
    isDragging = pointers.size > 1;
    grip = isDragging ? "camera" : gripAt(pointOf(event));
  };
  canvas.onpointermove = (event) => {
    const [from, to] = [pointers.get(event.pointerId), pointOf(event)];
    if (!from) {
      const target = hit(to);
      hover(target);
      canvas.style.cursor = target || hitPlot(to)?.corner ? "pointer" : "";
      return;
    }
    isDragging ||= Math.hypot(to.x - from.x, to.y - from.y) > DRAG_PIXELS;
    if (!isDragging) return;
    const other = [...pointers].find(([id]) => id !== event.pointerId)?.[1];
    if (other) {
      const spread = (point: Point): number => Math.max(1, Math.hypot(point.x - other.x, point.y - other.y));
      zoom(spread(to) / spread(from), other.x);
    } else {
      drag(grip, from, to);
    }
    pointers.set(event.pointerId, to);
  };
  canvas.onpointerup = canvas.onpointercancel = (event) => {
    if (!pointers.delete(event.pointerId)) return;
    tether(null, pointOf(event));
    if (event.type === "pointercancel") return;
    if (!isDragging) click(event);
    else if (typeof grip === "object") connect(grip, hit(pointOf(event)));
  };
  canvas.onpointerleave = () => hover(null);
}

function turnWheel(event: WheelEvent): void {
  if (showsNetwork.peek()) return;
  const [pixels, page] = [event.deltaMode === WheelEvent.DOM_DELTA_PIXEL ? 1 : 30, document.documentElement];
  if (Math.abs(event.deltaX) > Math.abs(event.deltaY)) {
    if (!isZoomed()) return;
    pan(-event.deltaX * pixels);
  } else if (event.ctrlKey) {
    // A pinch on a trackpad arrives as small turns of the wheel with Ctrl held, and a real wheel as large ones.
    zoom(Math.exp(Math.max(-0.4, Math.min(0.4, -event.deltaY * pixels * 0.01))), event.offsetX);
  } else {
    if (isEmbedded || page.scrollHeight > page.clientHeight + 1) return;
    zoom(Math.exp(-event.deltaY * pixels * 0.002), event.offsetX);
  }
  event.preventDefault();
}

export function listenToGestures(canvas: HTMLCanvasElement): void {
  listenToPointers(canvas);
  canvas.onwheel = turnWheel;
  canvas.onkeydown = (event) => {
    if (event.key === "Enter") {
      event.preventDefault();
      focusOn(".pinned .details :is(input, .row button)");
    }
    if (isEmbedded || (event.key !== "ArrowDown" && event.key !== "ArrowUp")) return;
    event.preventDefault();
    selectNext(event.key === "ArrowDown" ? 1 : -1);
    revealSelection();
  };
}
