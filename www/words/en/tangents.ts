import type { ComponentChildren as Text } from "preact";
import type { TangentsMoment } from "../../../pkg/gensokyo";
import { lambda } from "../level";
import { formula, joined, type MethodWords, num, type OfKind, rich } from "../parts";
import { tangentsLine } from "../pseudocode";
import type { Terms } from "../terms";
import { phrases, plural, verb } from "./grammar";

export function tangents(terms: Terms): MethodWords<TangentsMoment> {
  const { litres, breweries, pathless, stores, full, keeps, kept } = phrases(terms);

  function probe({
    at,
    point,
    line: text,
    stores: choked,
    rising,
    pathless: apart,
  }: OfKind<TangentsMoment, "probe">): Text {
    const place = { start: "the lower end", end: "the upper end", meeting: "the meeting" }[at];
    const parts = [
      choked.count > 0 && rich`${stores(choked)} ${verb(choked, "is", "are")} ${full}`,
      rising.count > 0
        ? rich`${breweries(rising)} still ${verb(rising, "rises", "rise")} with λ`
        : "nobody rises with λ",
    ];
    return rich`Probe ${place}, ${lambda(point.level)}: a maximum flow ${keeps} ${litres(point.volume)}. In its minimum cut ${joined(parts.filter(Boolean), " and ")}, which gives the line ${formula(text)}.${apart.count > 0 && rich` ${pathless(apart)}, and ${verb(apart, "counts", "count")} only while wanting nothing.`}`;
  }

  function stretch({ from, to, opened, unable, isLast }: OfKind<TangentsMoment, "stretch">): Text {
    const opening =
      opened.count > 0
        ? rich`${breweries(opened)} ${verb(opened, "opens", "open")} at ${lambda(from)}`
        : rich`${breweries(unable)} ${verb(unable, "has", "have")} no room under ${verb(unable, "its cap", "their caps")}, so nobody opens at ${lambda(from)}`;
    if (from === to) return rich`${opening}, which is also the highest lid, so one more probe is enough.`;
    return rich`${opening}. From there up to ${isLast && "the highest lid, "}${num(to)}${isLast && ","} nobody else opens, so the flow can only grow more and more slowly.`;
  }

  function straight({ from, to, line: text, isOneLine }: OfKind<TangentsMoment, "straight">): Text {
    const why = isOneLine ? "give the same line" : "give lines that meet only at an end";
    return rich`The cuts at ${lambda(from.level)} and ${num(to.level)} ${why}, so between them the flow just follows ${formula(text)}, ${from.volume === to.volume ? "and does not grow" : rich`from ${num(from.volume)} to ${litres(to.volume)}`}.`;
  }

  function corner({ point, filled, stopped, capped }: OfKind<TangentsMoment, "corner">): Text {
    const reasons = [
      filled.count > 0 && rich`${stores(filled)} ${verb(filled, "is", "are")} now ${full}`,
      stopped.count > 0 && rich`${breweries(stopped)} ${verb(stopped, "stops", "stop")} rising`,
      capped.count > 0 && rich`${breweries(capped)} ${verb(capped, "reaches its cap", "reach their caps")}`,
    ];
    return rich`The two lines meet at ${lambda(point.level)}, where they promise ${litres(point.volume)}. A maximum flow there ${keeps} all of that, so this is a corner: ${joined(reasons.filter(Boolean), ", ", ", and ")}.`;
  }

  function moment(now: TangentsMoment): Text {
    switch (now.kind) {
      case "start":
        return `Raise one level λ for everyone, and let each ${terms.brewery} make what it wants there. A maximum flow tells how many ${terms.litres} are ${kept}. Press Play to chart that flow against λ, which gives the cost.`;
      case "stretch":
        return stretch(now);
      case "probe":
        return probe(now);
      case "jump":
        return rich`Every ${terms.litre} from ${breweries(now.opened)} costs just ${num(now.level)}, so at that level the flow jumps from ${num(now.from)} to ${litres(now.to)}, all at that one price.`;
      case "straight":
        return straight(now);
      case "plain":
        return rich`For ${now.count} stretches in a row, two probes show that the flow follows one line, and it bends only where a stretch ends. That brings it to ${litres(now.to.volume)} at ${lambda(now.to.level)}.`;
      case "meet":
        return rich`The flow can exceed neither ${formula(now.lower)} nor ${formula(now.higher)}. These lines meet at ${lambda(now.point.level)} and promise ${litres(now.point.volume)} there, so that is where to probe.`;
      case "corner":
        return corner(now);
      case "miss":
        return rich`A miss: at ${lambda(now.point.level)} the lines promise ${litres(now.promised)}, but a maximum flow ${keeps} only ${num(now.point.volume)}. Its cut is a new line, ${formula(now.line)}, so do the half below and then the half above.`;
      case "done":
        return rich`Done after ${plural(now.probes, "probe")}: ${litres(now.volume)}. The area left of the curve${now.atMinimums && rich`, with ${num(now.atMinimums)} for the minimums and fixed costs,`} is the least possible cost, ${num(now.cost)}.`;
    }
  }

  return {
    name: "Tangents",
    lines: [
      "between each b and the next:",
      "  take a cut at both ends",
      "  more flow than before: a jump",
      "  each cut is a line in λ",
      "  probe where the lines meet",
      "  if the flow is on them: corner",
      "  else: new line, do both halves",
      "add up the area",
    ],
    lineOf: tangentsLine,
    moment,
    chapter: (number, count) => `stretch ${number}${count ? ` of ${count}` : ""}`,
    previousChapter: "Previous stretch",
    nextChapter: "Next stretch",
    everyStep: "Every probe",
  };
}
