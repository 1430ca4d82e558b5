import { signal } from "@preact/signals";
import type { JSX } from "preact";
import { useMemo, useState } from "preact/hooks";
import { brief, rounded } from "../../../pkg/gensokyo";
import { solved, status, withViewer } from "../../engine/solution";
import { goToView } from "../../state/player";
import { language } from "../../storage/settings";
import { words } from "../../words";
import { EXACT_HINT } from "../../words/Num";

/** Longer than this, a value is cut to one line until it is clicked. */
const LONG = 18;

const ownOutput = signal("");

const asDecimal = (value: string): string => (/^\d+\.\d+$/.test(brief(value)) ? `= ${brief(value)}` : rounded(value));

function Value({ name, value, unit }: { name: string; value: string; unit: string }): JSX.Element {
  const [isOpen, setOpen] = useState(false);
  const isLong = value.length > LONG;
  const approximation = useMemo(() => (isLong || !/^\d+(\/1)?$/.test(value) ? asDecimal(value) : null), [value]);
  if (!isLong) {
    return (
      <p class="value">
        <span data-testid={name}>{value}</span> <small>{[unit, approximation].join(" ")}</small>
      </p>
    );
  }
  return (
    <div class="value">
      <button
        type="button"
        class="rounded"
        title={EXACT_HINT[language.value]}
        aria-expanded={isOpen}
        onClick={() => setOpen(!isOpen)}
      >
        {approximation}
      </button>{" "}
      <small>{unit}</small>
      <p class={isOpen ? "exact" : "exact folded"} data-testid={name}>
        {value}
      </p>
    </div>
  );
}

function Judged({ answer, testId }: { answer: string; testId: string }): JSX.Element {
  const verdict = useMemo(() => withViewer((viewer) => viewer.judge(answer)), [answer, solved.value]);
  return (
    <span class={verdict?.kind === "right" ? "good" : "bad"} data-testid={testId}>
      {verdict && [verdict.kind === "right" ? "✓ " : "✗ ", words.value.narration.verdict(verdict)]}
    </span>
  );
}

function CheckMyAnswer({ isCurrent }: { isCurrent: boolean }): JSX.Element {
  const { check, output } = words.value.answer;
  return (
    <details>
      <summary>{check}</summary>
      <textarea
        rows={2}
        aria-label={output}
        placeholder={output}
        spellcheck={false}
        value={ownOutput.value}
        onInput={({ currentTarget }) => {
          ownOutput.value = currentTarget.value;
        }}
      />
      <p role="status">{isCurrent && ownOutput.value.trim() && <Judged answer={ownOutput.value} testId="verdict" />}</p>
    </details>
  );
}

export function Answer(): JSX.Element | null {
  if (!solved.value) return null;
  const [{ outline, report }, { answer }] = [solved.value, words.value];
  const isCurrent = status.value.kind === "current";
  return (
    <section class={isCurrent ? "answer" : "answer stale"} aria-busy={status.value.kind === "solving"}>
      <h2>{answer.title}</h2>
      <Value name="volume" value={outline.volume} unit={answer.litres(outline.volume)} />
      <Value name="cost" value={outline.cost} unit={answer.cost} />
      {isCurrent ? (
        <p class="standing">
          <span class="good">{answer.proven}</span>{" "}
          <button type="button" class="link" onClick={() => goToView("proof")}>
            {answer.why}
          </button>
        </p>
      ) : (
        <p class="standing" data-testid="stale">
          {answer.stale}
        </p>
      )}
      {isCurrent && report.expected && (
        <p>
          {answer.expected} <Judged answer={report.expected} testId="expected" />
        </p>
      )}
      <CheckMyAnswer isCurrent={isCurrent} />
    </section>
  );
}
