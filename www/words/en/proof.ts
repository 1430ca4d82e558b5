import type { ComponentChildren as Text } from "preact";
import type { Bound, Share, ShortList } from "../../../pkg/gensokyo";
import { isListed, joined, num, rich } from "../parts";
import type { Terms } from "../terms";
import { phrases } from "./grammar";

export function proof(terms: Terms) {
  const { litres, breweries, pathless, stores, full, keeps } = phrases(terms);

  /** By the shorter list, of those in it or of the others. */
  function share({ these, others }: Share, named: (list: ShortList) => Text, kind: string): Text {
    if (others.count >= these.count || !isListed(others)) return named(these);
    if (others.count > 0) return rich`the ${kind} (all but ${named(others)})`;
    return isListed(these) ? named(these) : `the ${kind}`;
  }

  function volume(bound: Bound, total: string): Text {
    const ways = [
      bound.breweries.these.count > 0 &&
        rich`comes from ${share(bound.breweries, breweries, terms.breweries)}, who can make ${num(bound.caps)} in all`,
      bound.stores.these.count > 0 &&
        rich`ends in ${share(bound.stores, stores, terms.stores)}, with room for ${num(bound.capacities)} in all`,
    ].filter(Boolean);
    if (ways.length === 0)
      return `No path joins a ${terms.brewery} that can make ${terms.wine} to a ${terms.store} that can take it.`;
    return rich`Every ${terms.litre} ${joined(ways, ", or ")}. That minimum cut, marked on the picture, lets ${litres(total)} through at most, and this plan ${keeps} that much.`;
  }

  function cost({ groups, lowest, highest, idle, pathless: apart, hasMinimums, isAllMinimums }: Bound): Text {
    if (isAllMinimums)
      return `The minimums alone make the whole volume, so every ${terms.brewery} stays at its own, and there is nothing to choose.`;
    if (lowest === null || highest === null) return "Nothing is made, so there is nothing to choose.";
    const within = `every ${terms.brewery} is at the water line, at its cap below it or ${hasMinimums ? "at its minimum" : "empty"} above it, so trading ${terms.litres} saves nothing`;
    const aside = [
      idle.count > 0 && rich` That leaves ${breweries(idle)}, idle for want of any room in reach.`,
      apart.count > 0 && rich` ${pathless(apart)}.`,
    ];
    if (groups === 1) return rich`In the group at level ${num(lowest)}, ${within}.${aside}`;
    return rich`Within each of ${groups} groups, at levels from ${num(lowest)} to ${num(highest)}, ${within}. A cheaper group cannot help a dearer one: what it could still make reaches only ${terms.stores} that are ${full}.${aside}`;
  }

  return {
    volumeLead: "No more fits.",
    costLead: "Nothing is cheaper.",
    seeTable: " The table shows which limit the volume.",
    volume,
    cost,
  };
}
