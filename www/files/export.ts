import type { Export } from "../../pkg/gensokyo";
import { part } from "../engine/parts";
import { withPart } from "../state/interface/on-demand";
import { reveal } from "../state/playback/quiz";

export const EXPORTS = {
  png: "gensokyo.png",
  svg: "gensokyo.svg",
  worked: "worked-solution.html",
  planJson: "plan.json",
  planCsv: "plan.csv",
  planSheet: "plan-sheet.csv",
  /** It is copied, and saved only if the browser refuses. */
  planCells: "plan-sheet.tsv",
  cornersCsv: "corners.csv",
  instanceText: "instance.in",
  instanceJson: "instance.json",
} satisfies Record<Export | "png" | "svg" | "worked", string>;

const exporters = part(() => import("./exporters"));

type Kind = keyof typeof EXPORTS;

/** These hold no more than is on show. Any other tells how the run ends. */
const SAFE_IN_A_QUIZ: Kind[] = ["png", "svg", "instanceText", "instanceJson"];

export function exportAs(what: Kind): void {
  const write = (): void => void withPart(exporters, ({ save }) => save(what, EXPORTS[what]));
  if (SAFE_IN_A_QUIZ.includes(what)) write();
  else reveal(write);
}
