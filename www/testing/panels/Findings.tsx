// The right-hand side: what a test will do, how it is getting on, and what it found.
import type { JSX } from "preact";
import { useEffect, useRef } from "preact/hooks";
import { obstacle } from "../../toolchain";
import { source } from "../state/program";
import { result } from "../state/result";
import { type Activity, activity, isMended } from "../state/test";
import { testing } from "../words";
import { OwnInput } from "./OwnInput";
import { Probes } from "./Probes";
import { Smallest } from "./Smallest";
import { Verdict } from "./Verdict";

const INSTANCES = 500;

/** How far a stage has got and how far it will go, where that is known. */
function extentOf(now: Activity): { value: number; max: number } | null {
  if (now.stage === "fetching") return { value: now.loaded, max: now.total };
  return now.stage === "searching" ? { value: now.tried, max: INSTANCES } : null;
}

function Working({ now }: { now: Activity }): JSX.Element {
  const [{ stages, detail }, extent] = [testing.value.progress, extentOf(now)];
  return (
    <div class="card working" data-testid="progress">
      <p>
        <b role="status">{stages[now.stage]}</b> <span class="muted">{detail(now, INSTANCES)}</span>
      </p>
      {/* Taking `value` away does not make a bar indeterminate again, so each kind has its own. */}
      <progress key={extent === null} aria-label={stages[now.stage]} {...extent} />
    </div>
  );
}

function Introduction(): JSX.Element {
  const { title, steps } = testing.value.introduction;
  return (
    <div class="card introduction">
      <h2>{title}</h2>
      <ol>
        {steps.map((step) => (
          <li key={step}>{step}</li>
        ))}
      </ol>
    </div>
  );
}

export function Findings(): JSX.Element {
  const [found, now] = [result.value, activity.value];
  const top = useRef<HTMLDivElement>(null);
  // On a phone all this is below the program.
  useEffect(() => {
    if (now || found) top.current?.firstElementChild?.scrollIntoView({ block: "nearest" });
  }, [now === null]);
  return (
    <div class="cards" ref={top}>
      {isMended.value && found?.kind !== "passed" && <p class="card good">{testing.value.mended}</p>}
      {found && <Verdict found={found} isStale={found.source !== source.value} />}
      {now && <Working now={now} />}
      {found?.kind === "failed" && found.report.placing && (
        <Probes placing={found.report.placing.fact} english={found.english?.probeExample ?? null} />
      )}
      {found?.kind === "failed" && <Smallest {...found} />}
      {!found && !now && <Introduction />}
      {!obstacle() && <OwnInput />}
    </div>
  );
}
