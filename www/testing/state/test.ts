// One test, from pressing Test to its result. The search is Rust's, in a worker. It asks for runs, and this makes them.
import { signal } from "@preact/signals";
import type { Progress, Run, TestEvent } from "../../../pkg/gensokyo";
import type { Job } from "../../engine/messages";
import { Runner } from "../../engine/runner";
import { offerReloadIfOutdated } from "../../state/interface/on-demand";
import { keepFailure, recallFailure } from "../../storage/programs";
import { chosenJudge } from "../../storage/settings";
import * as toolchain from "../../toolchain";
import { LIMITS } from "./limits";
import { buildProgram, language, mayRun, source } from "./program";
import { type Failure, type Finding, keepResult, result, type Subject } from "./result";

const SHRINK_SECONDS = 30;
/** The survey nearly always ends sooner, once it has seen enough. */
const SURVEY_SECONDS = 40;

/** What a run that the browser's own stack ended is called in a report. */
export const TOO_DEEP = "too deep";
const INTERRUPTED: Run = { ending: "interrupted", output: "", errors: "", seconds: 0 };

export type Activity = toolchain.Progress | Progress | { stage: "checking" | "doubting" };

/** What the test is doing, if one is under way. */
export const activity = signal<Activity | null>(null);

/** Whether the instance that failed in the test before this one has passed. */
export const isMended = signal(false);

let latest: Test | null = null;

export function forSearch({ ending, status, output, errors, milliseconds }: toolchain.Run): Run {
  const hasCrashed = ending === "crashed" || ending === "tooDeep" || ending === "ourLimit";
  const how = ending === "tooDeep" ? TOO_DEEP : status;
  return { ending: hasCrashed ? { crashed: how } : ending, output, errors, seconds: milliseconds / 1000 };
}

class Test {
  readonly #subject: Subject;
  readonly #stopping = new AbortController();
  readonly #runner = new Runner();
  /** Where each failing run itself said that it went wrong, by its input. */
  readonly #faults = new Map<string, toolchain.Fault>();

  constructor(subject: Subject) {
    this.#subject = subject;
  }

  stop(): void {
    this.#stopping.abort();
    if (latest === this) activity.value = null;
  }

  async run(): Promise<void> {
    const finding = await this.#buildAndSearch().catch((thrown: unknown): Finding => {
      if (this.#stopping.signal.aborted) return { kind: "stopped", count: 0 };
      console.error(thrown);
      return { kind: "unavailable", cause: "crashed" };
    });
    this.#runner.retire();
    // This closes the program too.
    this.stop();
    this.#show(finding);
    if (finding.kind === "unavailable") await offerReloadIfOutdated();
  }

  #report(now: Activity): void {
    if (!this.#stopping.signal.aborted) activity.value = now;
  }

  #noteMended(): void {
    if (latest === this) isMended.value = true;
  }

  #show(finding: Finding): void {
    if (latest !== this) return;
    result.value = { ...this.#subject, ...finding };
    keepResult();
    if (finding.kind === "failed") keepFailure(finding.report.input);
    if (finding.kind === "passed") keepFailure(null);
  }

  async #buildAndSearch(): Promise<Finding> {
    const built = await buildProgram(this.#subject, (now) => this.#report(now), this.#stopping.signal);
    if (built.kind !== "ready") return built;
    this.#subject.caveats = built.caveats;
    const finding = await this.#search(built.program);
    if (finding.kind !== "failed") return finding;
    this.#show(finding);
    const faults = [...(await this.#check(built.program, finding.report)), ...finding.faults];
    const firstLike = ({ kind, line }: toolchain.Fault) => faults.find((it) => it.kind === kind && it.line === line);
    // Many right programs leave out a return whose value they never use, so that is named only for want of any other clue.
    const hasClue = finding.report.pattern !== null || faults.some((it) => it.kind !== "noReturn");
    return { ...finding, faults: faults.filter((it) => it === firstLike(it) && !(hasClue && it.kind === "noReturn")) };
  }

  async #ask(job: Extract<Job, { kind: "startTest" | "continueTest" }>): Promise<TestEvent> {
    const outcome = await this.#runner.run(job);
    if (outcome.kind !== "done") throw new Error(`The search has ended early: ${outcome.kind}`);
    return outcome.result;
  }

  async #search(program: toolchain.Program): Promise<Finding> {
    const { judge, language } = this.#subject;
    const times = { timeLimit: LIMITS[language].seconds, shrinkTime: SHRINK_SECONDS, surveyTime: SURVEY_SECONDS };
    const lastFailure = recallFailure();
    let event = await this.#ask({ kind: "startTest", settings: { judge, ...times, lastFailure } });
    const isRetried = event.kind === "run" && event.input === lastFailure;
    while (event.kind === "run") {
      if (isRetried && event.progress.stage === "searching" && event.input !== lastFailure) this.#noteMended();
      this.#report(event.progress);
      if (event.preview) this.#show({ ...this.#failure(event.preview, null), isCutShort: true });
      const hasFailed = event.progress.stage !== "searching";
      const run = await program
        .run(event.input, { ...LIMITS[language], seconds: event.seconds })
        .catch((thrown: unknown) => {
          if (!hasFailed && !this.#stopping.signal.aborted) throw thrown;
          return null;
        });
      // Trouble of our own ends the test, but does not erase a failure that it has found.
      const isUsable = run !== null && run.ending !== "ourLimit";
      if (!isUsable) this.stop();
      if (run?.ending === "ourLimit" && !hasFailed) {
        const { line = null, column = null, detail = "" } = run.fault ?? {};
        return { kind: "ourLimit", errors: [{ line, column, message: detail || run.status }] };
      }
      if (run?.fault) this.#faults.set(event.input, run.fault);
      event = await this.#ask({ kind: "continueTest", run: isUsable ? forSearch(run) : INTERRUPTED });
    }
    const { outcome, english, extremes } = event;
    if (outcome.kind === "failed") return this.#failure(outcome.report, english);
    if (outcome.kind === "interrupted") return { kind: "stopped", count: outcome.passed };
    return this.#doubt(program, outcome.count, extremes);
  }

  /** No tick is earned until this has found nothing. */
  async #doubt(program: toolchain.Program, count: number, inputs: string[]): Promise<Finding> {
    this.#report({ stage: "doubting" });
    const { source, language } = this.#subject;
    try {
      const { caveats, faults } = await toolchain.findDoubts(program, source, inputs, LIMITS[language]);
      this.#subject.caveats = [...caveats, ...this.#subject.caveats];
      return { kind: "passed", count, faults };
    } catch (thrown) {
      if (!this.#stopping.signal.aborted) throw thrown;
      return { kind: "stopped", count };
    }
  }

  #failure(report: Failure["report"], english: Failure["english"]): Failure {
    const fault = this.#faults.get(report.input);
    const isCutShort = report.isCutShort || this.#stopping.signal.aborted;
    return { kind: "failed", report, english, faults: fault ? [fault] : [], isCutShort };
  }

  /** What other builds show on the smallest failure. A checked one has nothing to add about a run that never ends. */
  async #check(program: toolchain.Program, { input, answer, run }: Failure["report"]): Promise<toolchain.Fault[]> {
    if (this.#subject.language !== "cpp") return [];
    this.#report({ stage: "checking" });
    const surprises = await program.surprises(input, answer, LIMITS.cpp).catch(() => []);
    if (surprises.length > 0 || run.ending === "timedOut") return surprises;
    return program.check(input, LIMITS.cpp).catch(() => []);
  }
}

export function startTest(): void {
  const chosen = language.peek();
  if (!chosen || !mayRun.peek()) return;
  latest?.stop();
  latest = new Test({ source: source.peek(), language: chosen, judge: chosenJudge.peek(), caveats: [] });
  [result.value, activity.value, isMended.value] = [null, { stage: "starting" }, false];
  void latest.run();
}

export function stopTest(): void {
  latest?.stop();
}
