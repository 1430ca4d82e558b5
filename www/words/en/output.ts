import type { ComponentChildren as Text } from "preact";
import { rich } from "../parts";
import type { Terms } from "../terms";

export const output = (_terms: Terms) => ({
  answer: {
    title: "Answer",
    litres: (volume: string): string => (volume === "1" ? "litre" : "litres"),
    cost: "cost",
    stale: "Out of date: this is for the last text that was solved.",
    proven: "✓ Proven optimal",
    why: "Why is this optimal?",
    expected: "Pasted output:",
    change: (what: "volume" | "cost", rose: boolean, by: Text): Text =>
      rich`${rose ? "▲" : "▼"} The ${what} ${rose ? "rose" : "fell"} by ${by}.`,
    noChange: "The volume and the cost did not change.",
    check: "Check my answer",
    output: "Your two output lines",
  },
  algorithm: {
    title: "Algorithm",
    lines: [
      "find the most that fits",
      "for each unsettled group:",
      "  pour its volume to one level",
      "  push along augmenting paths",
      "  if all is sent: settle",
      "  else: cut off what is choked",
      "    and split in two",
      "add up the costs",
    ],
  },
  groups: {
    title: "Groups",
    all: "all",
    many: (count: number): string => `${count} breweries`,
    idle: "idle",
  },
  supply: { title: "Supply curve (cost = area)", description: "Marginal cost against litres stored" },
});
