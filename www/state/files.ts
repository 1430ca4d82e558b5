// Files in and out.
import { decodeFile, type Export, maxTextBytes } from "../../pkg/gensokyo";
import { refusalIn } from "../engine/messages";
import { Runner } from "../engine/runner";
import { pictureAsPng } from "../picture/renderer";
import type { Words } from "../words";
import { notice, warn } from "./notice";
import { supplantText } from "./saving";
import { solved, withViewer } from "./solution";

export async function openFile(file: File): Promise<void> {
  try {
    // One byte over the limit is enough to be refused for it.
    const { text, note } = decodeFile(new Uint8Array(await file.slice(0, maxTextBytes() + 1).arrayBuffer()));
    supplantText(text, "file");
    if (note) notice.value = { say: (words) => `${file.name}: ${words.note(note)}` };
  } catch (thrown) {
    const refusal = refusalIn(thrown);
    warn((words) => `${file.name}: ${refusal ? words.reason(refusal) : words.trouble.unreadableFile}`);
  }
}

export function download(name: string, content: string | Blob): void {
  const link = document.createElement("a");
  link.href = URL.createObjectURL(new Blob([content], { type: "application/octet-stream" }));
  link.download = name;
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}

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
