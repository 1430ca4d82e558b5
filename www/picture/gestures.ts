// Mouse, touch and keys on the canvas: hover, click, drag, pinch and wheel.
import type { Target } from "../../pkg/gensokyo";
import { withViewer } from "../engine/solution";
import { focusOn } from "../state/focus";
import { hover, isSame, selected, selectNext } from "../state/selection";
import { isConnecting, togglePath } from "../state/what-if";
import { pan, revealSelection, zoom } from "./camera";

/** A press that moves less than this is a click. */
const DRAG_PIXELS = 5;

const hit = (event: MouseEvent): Target | null =>
  withViewer((viewer) => viewer.hit(event.offsetX, event.offsetY)) ?? null;

function click(event: PointerEvent): void {
  const target = hit(event);
  if ((event.shiftKey || isConnecting.peek()) && togglePath(selected.peek(), target)) return;
  selected.value = isSame(target, selected.peek()) ? null : target;
}

export function listenToGestures(canvas: HTMLCanvasElement): void {
  const pointers = new Map<number, { x: number; y: number }>();
  let isDragging = false;

  canvas.onpointerdown = (event) => {
    if (event.button !== 0) return;
    canvas.setPointerCapture(event.pointerId);
    pointers.set(event.pointerId, { x: event.offsetX, y: event.offsetY });
    isDragging = pointers.size > 1;
  };
  canvas.onpointermove = (event) => {
    const [from, to] = [pointers.get(event.pointerId), { x: event.offsetX, y: event.offsetY }];
    if (!from) {
      const target = hit(event);
      hover(target);
      canvas.style.cursor = target ? "pointer" : "";
      return;
    }
    isDragging ||= Math.abs(to.x - from.x) > DRAG_PIXELS;
    if (!isDragging) return;
    const other = [...pointers].find(([id]) => id !== event.pointerId)?.[1];
    if (other) {
      const spread = (point: typeof to): number => Math.max(1, Math.hypot(point.x - other.x, point.y - other.y));
      zoom(spread(to) / spread(from), other.x);
    } else {
      pan(to.x - from.x);
    }
    pointers.set(event.pointerId, to);
  };
  canvas.onpointerup = (event) => {
    if (pointers.delete(event.pointerId) && !isDragging) click(event);
  };
  canvas.onpointercancel = (event) => pointers.delete(event.pointerId);
  canvas.onpointerleave = () => hover(null);

  canvas.onwheel = (event) => {
    event.preventDefault();
    const pixels = event.deltaMode === WheelEvent.DOM_DELTA_PIXEL ? 1 : 30;
    // A pinch on a trackpad arrives as small turns of the wheel with Ctrl held.
    const strength = event.ctrlKey ? 0.01 : 0.002;
    if (Math.abs(event.deltaX) > Math.abs(event.deltaY)) pan(-event.deltaX * pixels);
    else zoom(Math.exp(-event.deltaY * pixels * strength), event.offsetX);
  };
  canvas.onkeydown = (event) => {
    if (event.key === "Enter") {
      event.preventDefault();
      focusOn(".pinned .details :is(input, button)");
    }
    if (event.key !== "ArrowDown" && event.key !== "ArrowUp") return;
    event.preventDefault();
    selectNext(event.key === "ArrowDown" ? 1 : -1);
    revealSelection();
  };
}
