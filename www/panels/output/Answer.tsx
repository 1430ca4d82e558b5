import type { JSX } from "preact";
import { useMemo, useState } from "preact/hooks";
import { decimal } from "../../../pkg/gensokyo";
import { SelectLink } from "../../controls/SelectLink";
import { language } from "../../display/language";
import { isCaveat, isDispatch, isLarge, type Solved, solved, status, withViewer } from "../../engine/solution";
import { draft } from "../../state/grid/draft";
import { goToView } from "../../state/playback/player";
import { hidesEnding } from "../../state/playback/quiz";
import { dispatch, isWritingDemand, maySteer } from "../../state/what-if/demand";
import { words } from "../../words";
import { EXACT_HINT } from "../../words/Num";
import { storeName } from "../../words/parts";
import { AnswerVerdict } from "../check/AnswerVerdict";
import { CheckMine } from "../check/CheckMine";
import { Price, Schedule } from "../dispatch/Schedule";
import { DoubtNotice, isInDoubt } from "../input/DoubtNotice";

/** Longer than this, a value is cut to one line until it is clicked. */
const LONG = 18;

function Value({ name, value }: { name: string; value: string }): JSX.Element {
  const [isOpen, setOpen] = useState(false);
  const isWhole = /^\d+(\/1)?$/.test(value);
  const leadsWithDecimal = value.length > LONG || (isDispatch.value && value.includes("/"));
  const approximation = useMemo(
    () => (leadsWithDecimal || !isWhole ? decimal(value) : null),
    [value, leadsWithDecimal],
  );
  if (!leadsWithDecimal) {
    return (
      <>
        <b data-testid={name}>{value}</b>{" "}
        {approximation && <span>{approximation.replace(/^≈?/, (sign) => `${sign || "="} `)}</span>}
      </>
    );
  }
  return (
    <>
      <button
        type="button"
        class="rounded"
        title={EXACT_HINT[language.value]}
        aria-expanded={isOpen}
        onClick={() => setOpen(!isOpen)}
      >
        <b>{approximation}</b>
      </button>
      <span class={isOpen ? "exact" : "exact folded"} hidden={!isOpen && isDispatch.value} data-testid={name}>
        {value}
      </span>
    </>
  );
}

function Remarks({ outline, report }: Solved): JSX.Element {
  const { answer, note } = words.value;
  const next = useMemo(
    () => (isLarge.value || isDispatch.value ? withViewer((viewer) => viewer.cheapestRoom()) : null),
    [outline],
  );
  const short = dispatch.value ? (dispatch.value.schedule.short ?? "0") : outline.spare;
  const link = (id: number): JSX.Element => <SelectLink target={{ kind: "store", id }}>{storeName(id)}</SelectLink>;
  return (
    <>
      {isDispatch.value && short !== "0" && (
        <p class="problem" data-testid="short">
          {answer.short(short)}
        </p>
      )}
      {next && !dispatch.value && !hidesEnding.value && (
        <p class="standing" data-testid="next-litre">
          {answer.cheapestRoom(next, link)}
        </p>
      )}
      {report.grid?.hasLosses && !report.notes.some(isCaveat) && <p class="doubts">{words.value.grid.losses}</p>}
      {report.notes.filter(isCaveat).map((it) => (
        <p class="muted caveat" key={it.wording}>
          {note(it)}
        </p>
      ))}
    </>
  );
}

export function Answer(): JSX.Element | null {
  if (!solved.value) return null;
  const [{ outline, report }, { answer }] = [solved.value, words.value];
  const isRedrafted = draft.value !== null && status.value.kind === "current";
  const [isCurrent, now] = [!isRedrafted && (status.value.kind === "current" || isWritingDemand.value), dispatch.value];
  const { volume, cost } = now?.schedule ?? outline;
  return (
    <section class={isCurrent ? "answer" : "answer stale"} aria-busy={status.value.kind === "solving"}>
      <h2>{answer.title}</h2>
      <p class="figures">
        <Value name="volume" value={volume} /> <span>{answer.costing(volume)}</span> <Value name="cost" value={cost} />{" "}
        {now && <Price schedule={now.schedule} />}
      </p>
      <div class="assurance">
        {isCurrent && isInDoubt(solved.value) ? (
          <DoubtNotice hasGrid={report.grid !== null} />
        ) : isCurrent ? (
          <button type="button" class="proven good" title={answer.why} onClick={() => goToView("proof")}>
            {answer.proven}
          </button>
        ) : (
          <p class="standing" data-testid="stale">
            {isRedrafted ? words.value.grid.stale : answer.stale}
          </p>
        )}
        {!isDispatch.value && <CheckMine isCurrent={isCurrent} />}
        {now && maySteer.value && <CheckMine demand={now.demand} isCurrent={isCurrent} />}
        {isCurrent && report.expected && (
          <p>
            {answer.expected} <AnswerVerdict answer={report.expected} testId="expected" />
          </p>
        )}
        {isCurrent && <Remarks {...solved.value} />}
        {now && maySteer.value && <Schedule demand={now.demand} />}
      </div>
    </section>
  );
}
