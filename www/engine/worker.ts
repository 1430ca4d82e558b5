import { editText, exportFile, initSync, prepare, roundText } from "../../pkg/gensokyo";
import { type FromWorker, type Job, type Results, refusalIn, type ToWorker } from "./messages";

const send = (message: FromWorker): void => postMessage(message);

function work(job: Job): Results[keyof Results] {
  switch (job.kind) {
    case "prepare":
      return prepare(job.text, (settled, breweries) => send({ kind: "progress", settled, breweries }));
    case "edit":
      return editText(job.text, job.edit);
    case "round":
      return roundText(job.text);
    case "export":
      return exportFile(job.text, job.what);
  }
}

addEventListener("message", ({ data }: MessageEvent<ToWorker>) => {
  try {
    if (data.kind === "load") initSync({ module: data.module });
    else send({ kind: "done", result: work(data) });
  } catch (thrown) {
    const refusal = refusalIn(thrown);
    send(refusal ? { kind: "refused", refusal } : { kind: "crashed" });
  }
});
