// A compiled C++ program, with the other builds that are made of it on demand.

import type { Remote } from "../../workers/remote";
import { Queue } from "../../workers/tasks";
import { type Bytes, fileIn } from "../files";
import { hasPrinted } from "../output";
import { Runner, START_SECONDS } from "../runner";
import { startSandbox } from "../sandbox";
import type { Fault, Limits, Program, Run } from "../types";
import { countOf, faultOf, fieldsOf, listOf } from "../untrusted";
import { placesOfOrderedCalls } from "./argument-order";
import type { Purpose } from "./commands";
import type { Compiler } from "./compiler";
import { type Finding, MAX_FINDINGS } from "./findings";
import type { ProgramRequest } from "./program-worker";
import type { Reading } from "./remedies";
import { inCharacters, placeOfWord } from "./source";

interface Build {
  wasm: Bytes;
  runner: Runner<Remote<ProgramRequest>>;
}

function distinct(faults: Fault[]): Fault[] {
  const key = ({ kind, line, column }: Fault) => [kind, line, column].join();
  return faults.filter((fault, at) => faults.findIndex((other) => key(other) === key(fault)) === at);
}

function mixesStreams(source: string): boolean {
  const pairs = [
    ["cin", "scanf|getchar\\w*|gets|stdin"],
    ["cout", "printf|putchar\\w*|puts|stdout"],
  ];
  return pairs.some((names) => names.every((name) => placeOfWord(source, `(${name})`).line));
}

export class CppProgram implements Program {
  private readonly queue = new Queue();
  private readonly plain: Build;
  private readonly others = new Map<Purpose, Build | null>();

  constructor(
    private readonly compiler: Compiler,
    private readonly reading: Reading,
    wasm: Bytes,
    private readonly signal: AbortSignal,
  ) {
    this.plain = this.buildOf(wasm);
  }

  run(input: string, limits: Limits): Promise<Run> {
    return this.queue.add(() => this.plain.runner.run(input, limits), this.signal);
  }

  check(input: string, limits: Limits): Promise<Fault[]> {
    return this.queue.add(async () => {
      const faults = await this.faults("checked", input, limits).catch(() => []);
      const noReturn = faults.filter(({ kind }) => kind === "noReturn");
      if (noReturn.length === 0) return faults;
      // It ended that run, though it is harmless if the value is unused. So it comes after whatever else is found.
      const others = await this.faults("checkedPastReturns", input, limits).catch(() => faults);
      return distinct([...others, ...noReturn]);
    }, this.signal);
  }

  surprises(input: string, answer: string, limits: Limits): Promise<Fault[]> {
    const { source, followsGcc } = this.reading;
    const [calls, unsynced] = [followsGcc ? placesOfOrderedCalls(source) : [], placeOfWord(source, "sync_with_stdio")];
    const faults = calls.map((place): Fault => ({ kind: "argumentOrder", detail: "", ...place }));
    if (unsynced.line && mixesStreams(source)) faults.push({ kind: "unsynced", detail: "", ...unsynced });
    return this.queue.add(async () => {
      const build = faults.length > 0 ? await this.otherBuild("naive") : null;
      return build && hasPrinted(await build.runner.run(input, limits), answer) ? faults : [];
    }, this.signal);
  }

  private buildOf(wasm: Bytes): Build {
    const { signal } = this;
    const start = async () => {
      const sandbox = startSandbox<ProgramRequest>(fileIn(this.compiler.files, "program-worker.js"));
      await sandbox.ask({ kind: "load", wasm }, { seconds: START_SECONDS, signal });
      return sandbox;
    };
    const runner = new Runner(start, signal);
    signal.addEventListener("abort", () => runner.sandbox?.end());
    return { wasm, runner };
  }

  private async otherBuild(purpose: Purpose): Promise<Build | null> {
    if (!this.others.has(purpose)) {
      const compiled = await this.compiler.recompile(this.reading, purpose, this.signal);
      this.others.set(purpose, compiled.kind === "compiled" ? this.buildOf(compiled.wasm) : null);
    }
    return this.others.get(purpose) ?? null;
  }

  private async faults(purpose: Purpose, input: string, limits: Limits): Promise<Fault[]> {
    const build = await this.otherBuild(purpose);
    if (!build) return [];
    const findings: Finding[] = [];
    await build.runner.run(input, limits, (note) => {
      const [fault, offsets] = [faultOf(fieldsOf(note).fault), listOf(fieldsOf(note).trace)];
      if (fault) findings.push({ fault, trace: offsets.map((offset) => countOf(offset) ?? 0) });
    });
    const traces = findings.map(({ trace }) => trace);
    const places = traces.flat().length > 0 ? await this.compiler.locate(build.wasm, traces, this.signal) : [];
    const placed = findings.map(({ fault }, at) => (fault.line ? fault : { ...fault, ...places[at] }));
    return distinct(placed.map((fault) => inCharacters(this.reading.source, fault))).slice(0, MAX_FINDINGS);
  }
}
