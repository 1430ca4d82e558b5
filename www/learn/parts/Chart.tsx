import type { ComponentChildren, JSX } from "preact";
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import { type Dial, Knob, type Point } from "./Knob";

export type Span = [number, number];
/** From values to pixels. */
export type Project = (x: number, y: number) => Point;

/** The straight line that takes one span to another. */
export const scale =
  ([from, to]: Span, [start, end]: Span) =>
  (value: number): number =>
    start + ((value - from) / (to - from)) * (end - start);

export const through = (points: Point[]): string => `M${points.join("L")}`;

export const xy = ([x, y]: Point, right = 0, down = 0): { x: number; y: number } => ({ x: x + right, y: y + down });

export const Dot = ({ at: [cx, cy], kind = "" }: { at: Point; kind?: string }): JSX.Element => (
  <circle class={`dot ${kind}`} cx={cx} cy={cy} r="4.5" />
);

/** Draws in the pane's own pixels, so that text keeps its size on any screen. */
function Pane({ children }: { children: (width: number, height: number) => ComponentChildren }): JSX.Element {
  const pane = useRef<HTMLDivElement>(null);
  const [[width, height], setSize] = useState<Point>([0, 0]);
  useLayoutEffect(() => {
    const observer = new ResizeObserver(
      ([entry]) => entry && setSize([entry.contentRect.width, entry.contentRect.height]),
    );
    if (pane.current) observer.observe(pane.current);
    return () => observer.disconnect();
  }, []);
  return (
    <div class="pane" ref={pane}>
      {width > 0 && children(width, height)}
    </div>
  );
}

export interface Axis {
  title: string;
  span: Span;
  /** The distance between ticks, which start at 0. */
  every?: number;
  write?: (tick: number) => ComponentChildren;
}

function ticksOf({ span: [low, high], every }: Axis): number[] {
  if (!every) return [];
  const first = Math.ceil(low / every);
  return Array.from({ length: Math.floor(high / every) - first + 1 }, (_, index) => (first + index) * every);
}

interface Props {
  across: Axis;
  up: Axis;
  /** The pixels of the bottom and top of `up`, to line it up with the picture beside it. */
  heights?: Span;
  /** A handle that runs across, at this height. */
  knob?: Dial & { height: number };
  children: (at: Project) => ComponentChildren;
}

const MARGIN = { left: 44, right: 22, top: 34, bottom: 46 };

export function Chart({ across, up, heights, knob, children }: Props): JSX.Element {
  function draw(width: number, height: number): JSX.Element {
    const [left, right] = [MARGIN.left, width - MARGIN.right];
    const [bottom, top] = heights ?? [height - MARGIN.bottom, MARGIN.top];
    const [x, y] = [scale(across.span, [left, right]), scale(up.span, [bottom, top])];
    return (
      <>
        <svg class="chart" aria-hidden="true">
          {ticksOf(up).map((tick) => (
            <g key={tick}>
              <path class="grid" d={`M${left} ${y(tick)}H${right}`} />
              <text class="end" x={left - 8} y={y(tick) + 4}>
                {up.write?.(tick) ?? tick}
              </text>
            </g>
          ))}
          {ticksOf(across).map((tick) => (
            <text key={tick} class="middle" x={x(tick)} y={bottom + 18}>
              {across.write?.(tick) ?? tick}
            </text>
          ))}
          <path class="axis" d={`M${left} ${top}V${bottom}H${right}`} />
          <text x={left} y={top - 14}>
            {up.title}
          </text>
          <text class="middle" x={(left + right) / 2} y={bottom + 36}>
            {across.title}
          </text>
          {children((u, v) => [x(u), y(v)])}
        </svg>
        {knob && <Knob {...knob} at={[x(knob.value), y(knob.height)]} valueAt={scale([left, right], across.span)} />}
      </>
    );
  }
  return <Pane>{draw}</Pane>;
}
