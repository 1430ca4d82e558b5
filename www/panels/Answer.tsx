import { signal } from "@preact/signals";
import type { JSX } from "preact";
import { useMemo, useState } from "preact/hooks";
import { change, type Outline, rounded } from "../../pkg/gensokyo";
import { goToView } from "../state/player";
import { solved, status, withViewer } from "../state/solution";
import { baseline } from "../state/what-if";
import { words } from "../words";
import { Num } from "./Num";

/** Longer than this, a value is cut to one line until it is clicked. */
const LONG = 18;

const ownOutput = signal("");

function Value({ name, value, unit }: { name: string; value: string; unit: string }): JSX.Element {
  const [isOpen, setOpen] = useState(false);
  const isLong = value.length > LONG;
  const approximation = useMemo(() => (isLong || !/^\d+(\/1)?$/.test(value) ? rounded(value) : null), [value]);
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
        title={words.value.exactValue}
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

function Change({ outline }: { outline: Outline }): JSX.Element | null {
  const [before, { answer }] = [baseline.value, words.value];
  if (!before) return null;
  const changes = (["volume", "cost"] as const).flatMap((what) => {
    const difference = change(before[what], outline[what]);
    return difference ? [<p key={what}>{answer.change(what, difference.rose, <Num value={difference.by} />)}</p>] : [];
  });
  return (
    <div class="change" role="status" data-testid="change">
      {changes.length > 0 ? changes : answer.noChange}
    </div>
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
      <Value name="volume" value={outline.volume} unit={answer.litres} />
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
      {isCurrent && <Change outline={outline} />}
      {isCurrent && report.expected && (
        <p>
          {answer.expected} <Judged answer={report.expected} testId="expected" />
        </p>
      )}
      <CheckMyAnswer isCurrent={isCurrent} />
    </section>
  );
}
