import type { ComponentChildren, JSX } from "preact";
import { useEffect, useMemo } from "preact/hooks";
import type { Corner } from "../../../pkg/gensokyo";
import { IconButton } from "../../controls/Icon";
import { solved, withViewer } from "../../engine/solution";
import { repaint } from "../../picture/renderer";
import { hasPlot, isComparing, printout } from "../../state/curve";
import { focusOn } from "../../state/focus";
import { goToPoint } from "../../state/player";
import { words } from "../../words";

function show(point: Corner): void {
  goToPoint(point);
  // On a phone the picture is far above.
  document.querySelector(".picture")?.scrollIntoView({ block: "nearest" });
}

function Finding({ point, children }: { point: Corner | null; children: ComponentChildren }): JSX.Element {
  return (
    <p class="bad">
      ✗ {children}{" "}
      {point && (
        <button type="button" class="link" onClick={() => show(point)}>
          {words.value.curve.compare.show}
        </button>
      )}
    </p>
  );
}

function Findings(): JSX.Element | null {
  const { compare } = words.value.curve;
  const found = useMemo(() => withViewer((viewer) => viewer.compare(printout.value)), [printout.value, solved.value]);
  useEffect(repaint, [found]);
  if (!found || !printout.value.trim()) return null;
  const { points, off, missed, skipped } = found;
  if (points === 0) return <p>{compare.none}</p>;
  return (
    <>
      {off ? (
        <Finding point={off.right}>{compare.stray(off)}</Finding>
      ) : (
        <p class="good">{missed ? compare.onCurve(points) : compare.right(points)}</p>
      )}
      {missed && <Finding point={missed}>{compare.missed(missed)}</Finding>}
      {skipped.count > 0 && <p class="muted">{compare.skipped(skipped)}</p>}
    </>
  );
}

function close(): void {
  isComparing.value = false;
  withViewer((viewer) => viewer.compare(""));
  repaint();
  focusOn("canvas");
}

export function Compare(): JSX.Element | null {
  if (!isComparing.value || !hasPlot.value) return null;
  const { compare } = words.value.curve;
  return (
    <section class="compare">
      <div class="heading">
        <h2>{compare.title}</h2>
        <div class="row small">
          <IconButton name="close" label={words.value.close} onClick={close} />
        </div>
      </div>
      <textarea
        rows={4}
        aria-label={compare.field}
        placeholder={`${compare.field}\n${compare.example}`}
        spellcheck={false}
        value={printout.value}
        onInput={({ currentTarget }) => {
          printout.value = currentTarget.value;
        }}
      />
      <div role="status" data-testid="comparison">
        <Findings />
      </div>
    </section>
  );
}
