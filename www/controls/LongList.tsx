import type { ComponentChildren, JSX } from "preact";
import { useEffect, useRef, useState } from "preact/hooks";

/** A list this short is rendered whole. Of a longer one only the rows in view are, and these few on each side. */
const SHORT = 30;
const SPARE_ROWS = 2;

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
  const [view, setView] = useState({ first: 0, rows: 1, rowHeight: 0 });
  const measure = (): void => {
    const rowHeight = box.current?.querySelector("li")?.getBoundingClientRect().height;
    if (!box.current || !rowHeight) return;
    const [first, rows] = [
      Math.round(box.current.scrollTop / rowHeight),
      Math.floor(box.current.clientHeight / rowHeight),
    ];
    setView((old) =>
      old.first === first && old.rows === rows && old.rowHeight === rowHeight ? old : { first, rows, rowHeight },
    );
  };
  useEffect(() => {
    const observer = new ResizeObserver(measure);
    if (box.current) observer.observe(box.current);
    return () => observer.disconnect();
  }, []);
  // Not scrollIntoView, which would scroll the whole page on a phone.
  useEffect(() => {
    if (current >= view.first && current < view.first + view.rows) return;
    box.current?.scrollTo(0, (current - Math.floor(view.rows / 2)) * view.rowHeight);
  }, [current, count, view.rows, view.rowHeight]);

  const first = count <= SHORT ? 0 : Math.max(0, Math.min(view.first, count - view.rows) - SPARE_ROWS);
  const length = count <= SHORT ? count : Math.min(count - first, view.rows + 2 * SPARE_ROWS + 1);
  return (
    <div class="long-list" ref={box} onScroll={measure} data-testid={testId}>
      <ol style={{ "--rows": count }}>
        {Array.from({ length }, (_, offset) => first + offset).map((place) => (
          <li key={place} style={{ "--place": place }}>
            {row(place)}
          </li>
        ))}
      </ol>
    </div>
  );
}
