import type { Export } from "../../pkg/gensokyo";
import { runOnce } from "../engine/runner";
import { solved, withViewer } from "../engine/solution";
import { plainPalette } from "../picture/palette";
import { notice, warn } from "../state/interface/notice";
import { plainSentence } from "../state/playback/sentence";
import type { Words } from "../words";
import { copyOrDownload, download } from "./download";
import { runLongJob } from "./long-job";
import { typefaceCss } from "./typeface";
import { WORKED_STAGES, workedSolution } from "./worked/sheet";

/** Painted afresh. An SVG that is drawn as an image may be drawn before its typeface is ready, and so without its text. */
async function asPng(): Promise<Blob> {
  await document.fonts.ready;
  const [canvas, ratio] = [document.createElement("canvas"), Math.max(2, devicePixelRatio)];
  const context = canvas.getContext("2d");
  if (context) withViewer((viewer) => viewer.paintExport(context, ratio, plainPalette(), plainSentence()));
  // Not toBlob, which waits for the browser to be idle, sometimes for seconds.
  const bytes = atob(canvas.toDataURL().split(",")[1] ?? "");
  return new Blob([Uint8Array.from(bytes, (byte) => byte.charCodeAt(0))]);
}

async function copy(name: string, text: string): Promise<void> {
  if (await copyOrDownload(name, text)) notice.value = { say: (words) => words.export.copied };
}

export async function save(what: Export | "png" | "svg" | "worked", name: string): Promise<void> {
  if (what === "png") return download(name, await asPng());
  if (what === "svg") {
    const svg = withViewer((viewer) => viewer.svg(plainPalette(), plainSentence()));
    if (svg) download(name, svg.replace(/<\/svg>\s*$/, `<style>${await typefaceCss()}</style>\n$&`));
    return;
  }
  const title = (words: Words): string => words.export.working;
  if (what === "worked") {
    const html = await runLongJob(title, WORKED_STAGES, workedSolution);
    if (html) download(name, html);
    return;
  }
  const text = solved.peek()?.text ?? "";
  const outcome = await runLongJob(title, 0, (job) => runOnce({ kind: "export", text, what }, job.signal));
  if (!outcome || outcome.kind === "cancelled") return;
  if (outcome.kind === "done") await (what === "planCells" ? copy : download)(name, outcome.result);
  else if (outcome.kind === "refused")
    warn((words) =>
      outcome.refusal.reason.kind === "textForm" ? words.reason(outcome.refusal) : words.export.tooLarge,
    );
  else warn((words) => words.trouble.crashed);
}
