import type { ComponentChildren, JSX } from "preact";
import { useEffect, useMemo } from "preact/hooks";
import type { Comparison, Corner } from "../../../pkg/gensokyo";
import { IconButton } from "../../controls/Icon";
import { solved, withViewer } from "../../engine/solution";
import { repaint } from "../../picture/renderer";
import { focusOn } from "../../state/interface/focus";
import { hasPlot, isComparing } from "../../state/playback/curve";
import { goToPoint } from "../../state/playback/player";
import { ownAnswer, printout } from "../../state/text/drafts";
import { words } from "../../words";
import { Diagnosed, useDiagnosis } from "../check/AnswerVerdict";

const LISTED_LINES = 5;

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

/** Right points earn no tick while the program's answer is known to be wrong, or a jump may have been overlooked. */
function Agreement({ points, unseenJump, output }: Comparison): JSX.Element {
  const { compare } = words.value.curve;
  const answer = output ?? (ownAnswer.value.trim() || solved.value?.report.expected);
  const diagnosis = useDiagnosis(answer ?? "", printout.value);
  const hasTick = diagnosis ? diagnosis.verdict.fact.kind === "right" : !unseenJump;
  return (
    <>
      {hasTick ? <p class="good">✓ {compare.complete(points)}</p> : <p>{compare.onCurve(points)}</p>}
      {diagnosis ? (
        <p>
          <Diagnosed {...diagnosis} />
        </p>
      ) : (
        <>
          {unseenJump && <p>{compare.unseenJump(...unseenJump)}</p>}
          <p class="muted">{compare.addOutput}</p>
        </>
      )}
    </>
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
      {off && <Finding point={off.right}>{compare.stray(off)}</Finding>}
      {!off && (missed ? <p>{compare.onCurve(points)}</p> : <Agreement {...found} />)}
      {missed && <Finding point={missed}>{compare.missed(missed)}</Finding>}
      {skipped.length > 0 && <p class="muted">{compare.skipped(skipped.slice(0, LISTED_LINES), skipped.length)}</p>}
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
        inputMode="text"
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
