// The first line of a verdict, for a test and for a run on the user's own input.
import type { ComponentChildren, JSX } from "preact";
import type { Run, Verdict, Worded } from "../../../pkg/gensokyo";
import type { Built, Caveat, Diagnostic, Fault, Language } from "../../toolchain";
import { words } from "../../words";
import { LIMITS } from "../state/limits";
import { TOO_DEEP } from "../state/test";
import { testing } from "../words";

export interface Headline {
  /** A tick or a cross, where one is earned. */
  style?: "good" | "bad";
  title: string;
  aside?: string;
  text?: ComponentChildren;
}

export const wordedFault = (fault: Fault): Diagnostic => ({ ...fault, message: testing.value.fault(fault) });
export const wordedCaveat = (caveat: Caveat): Diagnostic => ({ ...caveat, message: testing.value.caveat(caveat) });

/** Those that can make a right program fail here. The others can only make a wrong one pass. */
export const excusesIn = (caveats: Caveat[]): Caveat[] =>
  caveats.filter(({ kind }) => kind === "long" || kind === "argumentOrder");

export function headlineOfRefusal(refusal: Exclude<Built, { kind: "ready" }>): Headline {
  const { compileError, unavailable } = testing.value;
  if (refusal.kind === "unavailable") return { title: unavailable.title, text: unavailable[refusal.cause] };
  return refusal.kind === "compileError" ? { style: "bad", title: compileError } : testing.value[refusal.kind];
}

function describe(run: Run, verdict: Worded<Verdict> | null, language: Language): [string, ComponentChildren] {
  const { failures } = testing.value;
  if (typeof run.ending === "object")
    return run.ending.crashed === TOO_DEEP ? failures.tooDeep : failures.crashed(run.ending.crashed);
  if (run.ending === "timedOut") return failures.timedOut(LIMITS[language].seconds);
  if (run.ending === "tooMuchMemory") return failures.tooMuchMemory(LIMITS[language].megabytes);
  if (run.ending === "flooded") return failures.flooded;
  return [failures.wrongAnswer, run.output.trim() && verdict ? words.value.verdict.say(verdict) : failures.silent];
}

export function headlineOfFailure(
  run: Run,
  verdict: Worded<Verdict> | null,
  { language, caveats }: { language: Language; caveats: Caveat[] },
): Headline {
  const [title, text] = describe(run, verdict, language);
  // The browser's stack is shallower than a judge's, so running out of it earns no cross.
  const mayBeOurs = title === testing.value.failures.tooDeep[0] || excusesIn(caveats).length > 0;
  return { style: mayBeOurs ? undefined : "bad", title, text };
}

export function Title({ style, title, aside }: Headline): JSX.Element {
  return (
    <p role="status">
      <strong class={style}>
        {style && (style === "good" ? "✓ " : "✗ ")}
        {title}
      </strong>{" "}
      <span class="muted">{aside}</span>
    </p>
  );
}
