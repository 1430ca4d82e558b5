import { plural } from "./grammar";

export const grid = {
  title: (found: "whole" | "partial" | "empty", areSlopes: boolean): string =>
    found === "empty"
      ? "No generators were found. Type them here"
      : `${found === "whole" ? "Read as" : "Found so far"}: ${areSlopes ? "cost of one more MW" : "cost for an hour"}`,
  headings: ["× P²", "× P", "fixed", "min MW", "max MW"],
  slopeHeadings: ["", "× P", "constant", "min MW", "max MW"],
  none: "none",
  add: "+ Generator",
  remove: (name: string): string => `Remove ${name}`,
  count: (count: number): string => plural(count, "generator"),
  demand: "Demand (MW)",
  meaning: "What the formulas give",
  areCosts: "These are costs",
  areSlopes: "These are slopes, dC/dP",
  gap: (gap: { kind: string; name?: string }): string =>
    gap.name ? `${gap.name} lacks a cost` : "The demand is missing",
  losses: "The text speaks of losses. They are ignored here, so its own answer may differ.",
  use: "Use this table",
  objection: (reason: string): string => `${reason.replace(/^./, (it) => it.toUpperCase())}.`,
  stale: "This is the answer before your changes to the table.",
  guess: "This is a guess. Check it against the text.",
  setAside: "The table was read again from the text, without your changes to it. Undo brings them back.",
  notPasted: {
    headings: "That block has headings. Paste it into the text instead, where they are read.",
    tooWide: "That block is wider than the table from this cell on, so nothing was pasted.",
  },
};
