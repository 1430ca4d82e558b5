import type { ComponentChildren as Text } from "preact";
import type { Bend, Corner, Rise, ShortList, Stray } from "../../../pkg/gensokyo";
import { solved } from "../../engine/solution";
import { lambda } from "../level";
import { joined, num, rich } from "../parts";
import type { Terms } from "../terms";
import { phrases, plural, verb } from "./grammar";

export function curve(terms: Terms) {
  const { litres, breweries, stores, full } = phrases(terms);

  function rise({ level, volume, settled, groups }: Rise, cost: Text): Text {
    const state =
      settled === groups
        ? "every group has settled"
        : `${settled} of ${plural(groups, "group")} ${settled === 1 ? "has" : "have"} settled`;
    const hasBase = solved.value?.outline.hasMinimumsOrFixedCosts;
    return rich`If no ${hasBase && "further "}${terms.litre} may cost more than ${lambda(level)}, the ${terms.breweries} make ${litres(volume)} at a cost of ${cost}, the area left of the curve${hasBase && " plus the cost at the minimums"}${groups > 1 && `; ${state}`}.`;
  }

  /** In brief, more than two are only counted. */
  function bend({ starts, opens, capped, fills }: Bend, isBrief = false): Text {
    const who = (list: ShortList): Text =>
      isBrief && list.count > 2 ? `${list.count} ${terms.breweries}` : breweries(list);
    const reasons = [
      fills.count > 0 &&
        rich`${stores(fills)} ${!(isBrief && terms.isDispatch) && `${verb(fills, "is", "are")} `}${full}`,
      capped.count > 0 && rich`${who(capped)} at ${verb(capped, "its cap", "their caps")}`,
      opens.count > 0 && rich`${who(opens)} ${verb(opens, "opens", "open")}: a jump`,
      starts.count > 0 && rich`${who(starts)} ${verb(starts, "starts", "start")}`,
    ].filter(Boolean);
    return reasons.length > 0 ? joined(reasons, "; ") : "the start";
  }

  const stray = ({ line, level, volume, right }: Stray): Text =>
    rich`Line ${line} is off the curve: it has ${volume} at λ = ${level}, ${right ? rich`where the flow is ${num(right.volume)}` : "but no level is negative"}.`;

  const onCurve = (points: number): string =>
    `${points === 1 ? "The point is" : `All ${points} points are`} on the curve`;

  const lines = (first: number[], count: number): string =>
    `${count === 1 ? "line" : "lines"} ${first.join(", ")}${count > first.length ? ` and ${count - first.length} more` : ""}`;

  return {
    rise,
    toChart: "Switch to the chart",
    toVessels: "Switch to the vessels",
    toNetwork: "Switch to the network",
    atCorner: (bends: Bend[]): Text =>
      rich` It bends here: ${joined(
        bends.map((it) => bend(it)),
        "; ",
      )}.`,
    corners: {
      title: "Corners",
      litres: terms.litres,
      why: "why it bends",
      bend,
      copy: "Copy",
      copying: "Writing out the corners…",
      copied: "Copied the corners, exactly.",
      copyFailed: "The browser would not copy. The corners are in this file instead.",
    },
    cutLine: {
      title: (level: string): Text => rich`The cut at ${lambda(level)}`,
      hint: "Point at a term to see where it comes from.",
    },
    compare: {
      title: "Compare with mine",
      field: "Your program's lines of λ and flow",
      example: "lambda = 13/3, flow = 14/3\n4.33333 4.66667",
      none: "No line holds a level and a flow. Print just those two numbers, or name them lambda and flow.",
      complete: (points: number): string => `${onCurve(points)}, and no corner is missing.`,
      onCurve: (points: number): string => `${onCurve(points)}.`,
      stray,
      missed: ({ level, volume }: Corner): Text =>
        rich`The first corner missed is ${lambda(level)}, ${litres(volume)}.`,
      unseenJump: (from: Corner, to: Corner): Text =>
        rich`But at ${lambda(from.level)} the curve jumps from ${num(from.volume)} to ${num(to.volume)}, and your points do not show both ends. Does your sum pay for that jump?`,
      addOutput: "Add your two output lines at the end to check the cost too.",
      skipped: (first: number[], count: number): string => `Not read as a point: ${lines(first, count)}.`,
      show: "Show me",
    },
  };
}
