import type { Export } from "../../pkg/gensokyo";
import { Runner } from "../engine/runner";
import { solved, withViewer } from "../engine/solution";
import { pictureAsPng } from "../picture/renderer";
import { notice, warn } from "../state/notice";
import type { Words } from "../words";
import { download } from "./download";

export const EXPORTS = {
  png: "gensokyo.png",
  svg: "gensokyo.svg",
  planJson: "plan.json",
  planCsv: "plan.csv",
  instanceText: "instance.in",
  instanceJson: "instance.json",
} satisfies Record<Export | "png" | "svg", string>;

export async function exportAs(what: keyof typeof EXPORTS): Promise<void> {
  const name = EXPORTS[what];
  if (what === "svg" || what === "png") {
    const picture = what === "svg" ? withViewer((viewer) => viewer.svg()) : await pictureAsPng();
    if (picture) download(name, picture);
    return;
  }
  const working = { say: (words: Words) => words.export.working };
  notice.value = working;
  const runner = new Runner();
  const outcome = await runner.run({ kind: "export", text: solved.peek()?.text ?? "", what });
  runner.retire();
  if (notice.peek() === working) notice.value = null;
  if (outcome.kind === "done") download(name, outcome.result);
  else if (outcome.kind === "refused") warn((words) => words.export.tooLarge);
  else warn((words) => words.trouble.crashed);
}
