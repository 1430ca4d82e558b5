import type { ComponentChildren, JSX } from "preact";
import { useEffect, useLayoutEffect, useMemo, useRef, useState } from "preact/hooks";

/** A list this short is rendered whole. Of a longer one only the rows in view are, and this many more on each side. */
const SHORT = 30;
const SPARE_ROWS = 1;
/** Of a row. The browser gives heights in whole pixels. */
const ROUNDING = 0.1;

interface Props {
  count: number;
  /** The row to keep in view. */
  current: number;
  row: (place: number) => ComponentChildren;
  testId?: string;
}

/** A scrolling list of any length, with rows of one height. */
export function LongList({ count, current, row, testId }: Props): JSX.Element {
  const box = useRef<HTMLDivElement>(null);
  const [{ room, rowHeight }, setSize] = useState({ room: 1, rowHeight: 0 });
  const [, renderAgain] = useState({});
  /** The first row in view, and where the list was last scrolled to. */
  const view = useRef({ first: 0, scrolled: 0 }).current;
  const rows = Math.floor(room);
  // While rendering, so that the rows are laid out once.
  useMemo(() => {
    if (current < view.first || current >= view.first + rows)
      view.first = Math.max(0, Math.min(current - Math.floor(rows / 2), count - rows));
  }, [current, count, rows, rowHeight]);
  // Not scrollIntoView, which would scroll the whole page on a phone.
  useLayoutEffect(() => {
    if (view.first === view.scrolled || !rowHeight) return;
    view.scrolled = view.first;
    box.current?.scrollTo(0, view.first * rowHeight);
  });
  useEffect(() => {
    const observer = new ResizeObserver(() => {
      const height = box.current?.querySelector("li")?.getBoundingClientRect().height;
      if (box.current && height) setSize({ room: box.current.clientHeight / height, rowHeight: height });
    });
    if (box.current) observer.observe(box.current);
    return () => observer.disconnect();
  }, [count > 0]);
  const followScroll = (): void => {
    const first = rowHeight ? Math.round((box.current?.scrollTop ?? 0) / rowHeight) : 0;
    if (first === view.first) return;
    view.first = view.scrolled = first;
    renderAgain({});
  };

  const first = count <= SHORT ? 0 : Math.max(0, Math.min(view.first, count - rows) - SPARE_ROWS);
  const length = count <= SHORT ? count : Math.min(count - first, rows + 2 * SPARE_ROWS + 1);
  // So that no row is cut at the top when the list is scrolled to its end.
  const slack = count > room + ROUNDING ? room % 1 : 0;
  return (
    <div class="long-list" ref={box} onScroll={followScroll} data-testid={testId}>
      <ol style={{ "--rows": count + slack }}>
        {Array.from({ length }, (_, offset) => first + offset).map((place) => (
          // A row that comes into view takes over the elements of one that has left.
          <li
            key={place % (count <= SHORT ? SHORT : rows + 2 * SPARE_ROWS + 1)}
            style={{ top: `calc(${place} * var(--row))` }}
          >
            {row(place)}
          </li>
        ))}
      </ol>
    </div>
  );
}
