// One test, from pressing Test to its result. The search is Rust's, in a worker. It asks for runs, and this makes them.
import { signal } from "@preact/signals";
import type { Progress, Run, TestEvent } from "../../../pkg/gensokyo";
import type { Job } from "../../engine/messages";
import { Runner } from "../../engine/runner";
import { offerReloadIfOutdated } from "../../state/interface/on-demand";
import { keepFailure, recallFailure } from "../../storage/programs";
import { chosenJudge } from "../../storage/settings";
import * as toolchain from "../../toolchain";
import { language, source } from "./program";
import { type Failure, type Finding, keepResult, result, type Subject } from "./result";

/** The judge allows 3 s. These allow for wasm being slower than a judge's machine, and Python in wasm much slower. */
export const SECONDS_ALLOWED: Record<toolchain.Language, number> = { cpp: 6, python: 12 };
export const MEGABYTES_ALLOWED = 256;
const SHRINK_SECONDS = 30;
const SURVEY_SECONDS = 8;

/** What a run that the browser's own stack ended is called in a report. */
export const TOO_DEEP = "too deep";
const INTERRUPTED: Run = { ending: "interrupted", output: "", errors: "", seconds: 0 };

export type Activity = toolchain.Progress | Progress | { stage: "checking" };

/** What the test is doing, if one is under way. */
export const activity = signal<Activity | null>(null);

/** Whether the instance that failed in the test before this one has passed. */
export const isMended = signal(false);

let latest: Test | null = null;

function forSearch({ ending, status, output, errors, milliseconds }: toolchain.Run): Run {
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
    const { language, source } = this.#subject;
    const built = await toolchain.build(language, source, (now) => this.#report(now), this.#stopping.signal);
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
    const times = { timeLimit: SECONDS_ALLOWED[language], shrinkTime: SHRINK_SECONDS, surveyTime: SURVEY_SECONDS };
    const lastFailure = recallFailure();
    let event = await this.#ask({ kind: "startTest", settings: { judge, ...times, lastFailure } });
    const isRetried = event.kind === "run" && event.input === lastFailure;
    while (event.kind === "run") {
      if (isRetried && event.progress.stage === "searching" && event.input !== lastFailure) this.#noteMended();
      this.#report(event.progress);
      if (event.preview) this.#show({ ...this.#failure(event.preview, null), isCutShort: true });
      const hasFailed = event.progress.stage !== "searching";
      const run = await program
        .run(event.input, { seconds: event.seconds, megabytes: MEGABYTES_ALLOWED })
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
    const { outcome, english } = event;
    if (outcome.kind === "failed") return this.#failure(outcome.report, english);
    return outcome.kind === "passed" ? outcome : { kind: "stopped", count: outcome.passed };
  }

  #failure(report: Failure["report"], english: Failure["english"]): Failure {
    const fault = this.#faults.get(report.input);
    return { kind: "failed", report, english, faults: fault ? [fault] : [], isCutShort: this.#stopping.signal.aborted };
  }

  /** What a checked build meets on the smallest failure. It has nothing to add about a run that never ends. */
  async #check(program: toolchain.Program, { input, run }: Failure["report"]): Promise<toolchain.Fault[]> {
    if (run.ending === "timedOut" || this.#subject.language !== "cpp") return [];
    this.#report({ stage: "checking" });
    const limits = { seconds: SECONDS_ALLOWED.cpp, megabytes: MEGABYTES_ALLOWED };
    return program.check(input, limits).catch(() => []);
  }
}

export function startTest(): void {
  const chosen = language.peek();
  if (!chosen) return;
  latest?.stop();
  latest = new Test({ source: source.peek(), language: chosen, judge: chosenJudge.peek(), caveats: [] });
  [result.value, activity.value, isMended.value] = [null, { stage: "starting" }, false];
  void latest.run();
}

export function stopTest(): void {
  latest?.stop();
}
