import type { ComponentChildren as Text } from "preact";
import type { SplitMoment, Summary } from "../../../pkg/gensokyo";
import { brewery, joined, type MethodWords, num, type OfKind, rich, shiftsIn, store } from "../parts";
import { splitLine } from "../pseudocode";
import type { Terms } from "../terms";
import { phrases, plural, verb } from "./grammar";

export function split(terms: Terms): MethodWords<SplitMoment> {
  const { litres, breweries, pathless, alsoChoked, stores, full, keep, keeps, kept, hadRoom } = phrases(terms);
  const levelOf = (group: Summary): Text => num(group.level ?? "0");

  function pour({ group, atCap, dry, atMinimum, tied, isBound, startsWaiting }: OfKind<SplitMoment, "pour">): Text {
    const waits =
      startsWaiting &&
      ` The other side waits with its ${terms.isDispatch ? "demands unmet" : "stores emptied"}, to send afresh in its turn.`;
    if (group.level === "0" && atMinimum.count > 0)
      return rich`The minimums alone make the ${litres(group.volume)} of ${breweries(group.breweries)}, so nobody rises above theirs.${waits}`;
    if (group.breweries.count === 1) {
      return rich`${breweries(group.breweries)} is alone, so it makes the whole volume, ${litres(group.volume)}, up to a marginal cost of ${levelOf(group)}.${waits}`;
    }
    const remarks = [
      atCap.count > 0 && rich`${breweries(atCap)} ${verb(atCap, "stops at its cap", "stop at their caps")}`,
      tied.count > 0 && rich`${breweries(tied)} ${verb(tied, "takes", "share")} the remainder at that very price`,
      atMinimum.count > 0 &&
        rich`${breweries(atMinimum)} ${verb(atMinimum, "stays at its minimum", "stay at their minimums")}`,
      dry.count > 0 && rich`${breweries(dry)} ${verb(dry, "is", "are")} too dear to start`,
    ].filter(Boolean);
    return rich`${terms.isDispatch ? "The" : "Ignoring paths, the"} cheapest way to make ${litres(group.volume)} fills the group to one marginal cost, ${levelOf(group)}${remarks.length > 0 && rich`: ${joined(remarks, ", ", ", and ")}`}.${waits || (isBound && " The total cost of that is only a lower bound.")}`;
  }

  function augment({ amount, unsent, room, source, sink, hops, hopCount }: OfKind<SplitMoment, "augment">): Text {
    if (hopCount === 1) {
      const where =
        amount !== unsent
          ? "which is all that fits there"
          : amount === room
            ? `which is now ${full}`
            : rich`which ${hadRoom} ${num(room)}`;
      return rich`${brewery(source)} has ${litres(unsent)} unsent and sends ${amount === unsent ? "that" : num(amount)} straight to ${store(sink)}, ${where}.`;
    }
    const opening = rich`${brewery(source)} has ${litres(unsent)} unsent and its ${terms.stores} are ${full}`;
    const [first] = hops;
    if (!first)
      return rich`${opening}, so ${(hopCount - 1) / 2} other ${terms.breweries} each shift ${num(amount)} along a chain that ends in the room at ${store(sink)}.`;
    const shifts = shiftsIn(hops).map(
      ({ by, from, to }) => rich`${brewery(by)} moves ${num(amount)} from ${store(from)} to ${store(to)}`,
    );
    return rich`${opening}, so it sends ${num(amount)} to ${store(first.store)} while ${joined(shifts, ", ", " and ")} to make room.`;
  }

  function direct({ count, sent, unsent, stuck }: OfKind<SplitMoment, "direct">): Text {
    const opening = rich`Each ${terms.brewery} sends what it can straight to a ${terms.store}: ${count} hops carry`;
    if (unsent === "0") return rich`${opening} all ${litres(sent)}.`;
    return rich`${opening} ${litres(sent)}. That leaves ${num(unsent)} unsent at ${breweries(stuck)}, with no room one hop away.`;
  }

  function cut({ unsent, choked }: OfKind<SplitMoment, "cut">): Text {
    const { withPaths: who, pathless: apart, stores: where } = choked;
    if (who.count === 0) return rich`${litres(unsent)} cannot be sent: ${pathless(apart)}.`;
    const why =
      where.count === 0
        ? `none of this group's ${terms.stores}`
        : rich`only ${stores(where)}, which ${verb(where, "is", "are")} ${full}`;
    return rich`${litres(unsent)} cannot be sent: ${breweries(who)} ${verb(who, "is", "are")} choked, because ${apart.count === 0 ? "the" : verb(who, "its", "their")} unsent ${terms.wine} can reach ${why}.${alsoChoked(apart)}`;
  }

  function part({ unsent, choked, rest, isFirst }: OfKind<SplitMoment, "split">): Text {
    const [who, are] = [choked.breweries, unsent === "1" ? "crosses" : "cross"];
    const share = choked.volume === "0" ? "nothing to make" : rich`the ${litres(choked.volume)} that got through`;
    const opening = rich`${breweries(who)} ${verb(who, "splits", "split")} off with ${share}`;
    if (isFirst)
      return rich`${opening}, and the rest make the unsent ${num(unsent)}. The sides never trade again: the choked one has no path to the rest's ${terms.stores}, and its ${terms.wine} is the cheaper.`;
    return rich`${opening}. The unsent ${litres(unsent)} ${are} to the rest, which must now make ${num(rest.volume)}, and each side is levelled by itself.`;
  }

  function settle({ group }: OfKind<SplitMoment, "settle">): Text {
    const who = group.breweries;
    if (group.withPaths.count === 0) return rich`${pathless(who)}, and ${verb(who, "stays", "stay")} idle.`;
    if (group.level === null)
      return rich`There is nothing that ${breweries(who)} can both make and ${keep}, so this group stays idle.`;
    return rich`All the ${terms.wine} has arrived, so ${breweries(who)} ${verb(who, "settles", "settle")} with ${litres(group.volume)} at level ${levelOf(group)}: no cheaper way to share it exists.`;
  }

  function moment(now: SplitMoment): Text {
    switch (now.kind) {
      case "start":
        return `Press Play to ${terms.isDispatch ? "meet the demand" : "store as much as possible"} for as little as possible.`;
      case "fit":
        return rich`First, ignore cost: the caps add up to ${litres(now.caps)}, and a maximum flow ${keeps} ${num(now.volume)}, so that is the volume to make.`;
      case "pour":
        return pour(now);
      case "augment":
        return augment(now);
      case "direct":
        return direct(now);
      case "rerouted":
        return rich`${now.count} more reroutes make room in the same way, ${now.unsent === "0" ? "and everything arrives" : rich`until none is left for the last ${litres(now.unsent)}`}.`;
      case "cut":
        return cut(now);
      case "split":
        return part(now);
      case "settle":
        return settle(now);
      case "done":
        return rich`Done: ${litres(now.volume)} ${kept}${now.groups > 0 && ` by ${plural(now.groups, "group")}`}, at the least possible cost, ${num(now.cost)}.`;
    }
  }

  return {
    name: "Pour and split",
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
    lineOf: splitLine,
    moment,
    chapter: (number, count) => `round ${number}${count ? ` of ${count}` : ""}`,
    previousChapter: "Previous round",
    nextChapter: "Next round",
    everyStep: "Every path",
  };
}
