import type { Export } from "../../pkg/gensokyo";
import { part } from "../engine/parts";
import { withPart } from "../state/interface/on-demand";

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

export const exportAs = (what: keyof typeof EXPORTS): Promise<void> =>
  withPart(exporters, ({ save }) => save(what, EXPORTS[what]));
