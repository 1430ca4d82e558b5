import {
  editText,
  exportFile,
  initSync,
  judgeRun,
  ProgramTest,
  prepare,
  roundText,
  testCases,
} from "../../pkg/gensokyo";
import { sendNote, serve } from "../workers/serve";
import { type Job, type Outcome, type Progress, type Request, type Results, refusalIn } from "./messages";

/** A test of a program stays here between its runs. */
let test: ProgramTest;

function work(job: Job): Results[keyof Results] {
  switch (job.kind) {
    case "prepare":
      return prepare(job.text, (settled, breweries) => sendNote({ settled, breweries } satisfies Progress));
    case "edit":
      return editText(job.text, job.edit);
    case "round":
      return roundText(job.text);
    case "export":
      return exportFile(job.text, job.what);
    case "startTest":
      test = new ProgramTest(job.settings);
      return test.advance(null);
    case "continueTest":
      return test.advance(job.run);
    case "testCases":
      return testCases(job.judge);
    case "judgeRun":
      return judgeRun(job.input, job.output);
  }
}

serve((request: Request): Outcome<Results[keyof Results]> => {
  initSync({ module: request.module });
  try {
    return { kind: "done", result: work(request) };
  } catch (thrown) {
    const refusal = refusalIn(thrown);
    if (!refusal) throw thrown;
    return { kind: "refused", refusal };
  }
});
