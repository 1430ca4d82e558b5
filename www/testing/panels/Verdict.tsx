// The verdict of a test, with its cause or its faulty lines.
import type { JSX } from "preact";
import { useEffect } from "preact/hooks";
import type { Diagnostic } from "../../toolchain";
import { markFaults } from "../state/editor";
import { unnumbered } from "../state/program";
import type { Finding, Subject } from "../state/result";
import { activity } from "../state/test";
import { testing } from "../words";
import { Causes } from "./Causes";
import { Faults } from "./Faults";
import {
  excusesIn,
  type Headline,
  headlineOfFailure,
  headlineOfRefusal,
  Title,
  wordedCaveat,
  wordedFault,
} from "./headline";

function faultsOf(found: Finding): Diagnostic[] {
  if ("errors" in found) return found.errors;
  return found.kind === "failed" ? found.faults.map(wordedFault) : [];
}

/** Where the judge may not agree. */
function doubtsOf(found: Finding & Subject): Diagnostic[] {
  if (found.kind === "passed") return [...found.faults.map(wordedFault), ...found.caveats.map(wordedCaveat)];
  return found.kind === "failed" ? excusesIn(found.caveats).map(wordedCaveat) : [];
}

function headlineOf(found: Finding & Subject): Headline {
  const { passed, doubtful, stopped, failures } = testing.value;
  switch (found.kind) {
    case "passed":
      if (doubtsOf(found).length > 0) return { title: doubtful.title, text: doubtful.text(found.count) };
      return { style: "good", title: passed.title(found.count), text: passed.text(found.judge.toUpperCase()) };
    case "stopped":
      return { title: stopped.title, text: found.count > 0 && stopped.text(found.count) };
    case "failed": {
      const { run, verdict, failed, tried } = found.report;
      const aside = failed > 0 ? failures.count(failed, tried) : undefined;
      return { ...headlineOfFailure(run, verdict, found), aside };
    }
    default:
      return headlineOfRefusal(found);
  }
}

export function Verdict({ found, isStale }: { found: Finding & Subject; isStale: boolean }): JSX.Element {
  const [headline, faults, doubts] = [headlineOf(found), faultsOf(found), doubtsOf(found)];
  const { stale, program } = testing.value;
  // The lines of an edited program have moved, and the editor moves its marks with them.
  useEffect(() => {
    if (!isStale) markFaults([...faults, ...doubts]);
  }, [found, testing.value]);
  useEffect(() => () => markFaults([]), []);
  return (
    <section class="card verdict" data-testid="verdict" aria-busy={activity.value !== null}>
      <Title {...headline} />
      {isStale && <p class="remark">{stale}</p>}
      {headline.text && <p>{headline.text}</p>}
      {found.kind === "compileError" && !isStale && unnumbered.value && <p class="remark">{program.numbered}</p>}
      <Faults faults={faults} />
      <Faults faults={doubts} areDoubts />
      {found.kind === "failed" && <Causes {...found} />}
    </section>
  );
}
