import type { ComponentChildren as Text } from "preact";
import type { Bound, Few, Moment, Reason, Rise, Summary, Verdict } from "../../../pkg/gensokyo";
import { brewery, isListed, joined, type MomentOf, num, rich, shiftsIn, store } from "../parts";
import { plural } from "./grammar";

const litres = (value: string): Text => rich`${num(value)} ${value === "1" ? "litre" : "litres"}`;
const verb = (few: Few, one: string, many: string): string => (few.count === 1 ? one : many);
const breweries = (few: Few): Text =>
  isListed(few) ? joined(few.first.map(brewery), ", ", " and ") : `${few.count} breweries`;
const stores = (few: Few): Text =>
  isListed(few) ? joined(few.first.map(store), ", ", " and ") : `${few.count} stores`;
const levelOf = (group: Summary): Text => num(group.level ?? "0");

function pour({ group, atCap, dry, tied }: MomentOf<"pour">): Text {
  if (group.breweries.count === 1) {
    return rich`${breweries(group.breweries)} is alone, so it makes the whole volume, ${litres(group.volume)}, up to a marginal cost of ${levelOf(group)}.`;
  }
  const remarks = [
    atCap.count > 0 && rich`${breweries(atCap)} ${verb(atCap, "stops at its cap", "stop at their caps")}`,
    tied.count > 0 && rich`${breweries(tied)} ${verb(tied, "takes", "share")} the remainder at that very price`,
    dry.count > 0 && rich`${breweries(dry)} ${verb(dry, "is", "are")} too dear to start`,
  ].filter(Boolean);
  return rich`Ignoring paths, the cheapest way to make ${litres(group.volume)} fills the group to one marginal cost, ${levelOf(group)}${remarks.length > 0 && rich`: ${joined(remarks, ", ", ", and ")}`}.`;
}

function augment({ amount, unsent, room, source, sink, hops, hopCount }: MomentOf<"augment">): Text {
  if (hopCount === 1) {
    const where =
      amount !== unsent
        ? "which is all that fits there"
        : amount === room
          ? "which is now full"
          : rich`which had room for ${num(room)}`;
    return rich`${brewery(source)} has ${litres(unsent)} unsent and sends ${amount === unsent ? "that" : num(amount)} straight to ${store(sink)}, ${where}.`;
  }
  const opening = rich`${brewery(source)} has ${litres(unsent)} unsent and its stores are full`;
  const [first] = hops;
  if (!first)
    return rich`${opening}, so ${plural((hopCount - 1) / 2, "other brewery", "other breweries")} each shift ${num(amount)} along a chain that ends in the room at ${store(sink)}.`;
  const shifts = shiftsIn(hops).map(
    ({ by, from, to }) => rich`${brewery(by)} moves ${num(amount)} from ${store(from)} to ${store(to)}`,
  );
  return rich`${opening}, so it sends ${num(amount)} to ${store(first.store)} while ${joined(shifts, ", ", " and ")} to make room.`;
}

function cut({ unsent, choked }: MomentOf<"cut">): Text {
  const [who, where] = [choked.breweries, choked.stores];
  const why =
    where.count === 0
      ? "none of this group's stores"
      : rich`only ${stores(where)}, which ${verb(where, "is", "are")} full`;
  return rich`${litres(unsent)} cannot be sent: ${breweries(who)} ${verb(who, "is", "are")} choked, because ${verb(who, "it", "between them they")} can reach ${why}.`;
}

function split({ level, choked, rest }: MomentOf<"split">): Text {
  const change = (side: Summary, way: string): Text =>
    side.level === level ? rich`stays at ${levelOf(side)}` : rich`${way} to ${levelOf(side)}`;
  const first =
    choked.level === null
      ? "with nothing to make"
      : rich`with the ${litres(choked.volume)} that can be stored there, and that level ${change(choked, "falls")}`;
  return rich`${breweries(choked.breweries)} ${verb(choked.breweries, "splits", "split")} off ${first}; the rest must make ${litres(rest.volume)}, so their level ${change(rest, "rises")}.`;
}

function settle({ group }: MomentOf<"settle">): Text {
  const who = group.breweries;
  if (group.level === null)
    return rich`There is nothing that ${breweries(who)} can both make and store, so this group stays idle.`;
  return rich`All the wine has arrived, so ${breweries(who)} ${verb(who, "settles", "settle")} with ${litres(group.volume)} at level ${levelOf(group)}: no cheaper way to share it exists.`;
}

function moment(now: Moment): Text {
  switch (now.kind) {
    case "start":
      return "Each vessel is a brewery, where height is the cost of one more litre and area is litres; press Play to store as much as possible for as little as possible.";
    case "fit":
      return rich`First, ignore cost: the caps add up to ${litres(now.caps)}, and a maximum flow stores ${num(now.volume)}, so that is the volume to make.`;
    case "pour":
      return pour(now);
    case "augment":
      return augment(now);
    case "cut":
      return cut(now);
    case "split":
      return split(now);
    case "settle":
      return settle(now);
    case "done":
      return rich`Done: ${litres(now.volume)} stored by ${plural(now.groups, "group")}, at the least possible cost, ${num(now.cost)}.`;
  }
}

function rise({ level, volume, frozen, groups }: Rise, cost: Text): Text {
  const state =
    frozen === groups
      ? "every group has frozen, as it can store no more"
      : `${frozen} of ${plural(groups, "group")} ${frozen === 1 ? "has" : "have"} frozen, unable to store more`;
  return rich`If no litre may cost more than λ = ${num(level)}, the breweries make ${litres(volume)} at a cost of ${cost}, the area under the supply curve; ${state}.`;
}

function volumeProof(bound: Bound, volume: string): Text {
  const ways = [
    bound.breweries.count > 0 && rich`comes from ${breweries(bound.breweries)}, who can make ${num(bound.caps)} in all`,
    bound.stores.count > 0 && rich`ends in ${stores(bound.stores)}, with room for ${num(bound.capacities)} in all`,
  ].filter(Boolean);
  if (ways.length === 0) return "No path joins a brewery that can make wine to a store that can hold it.";
  return rich`Every litre ${joined(ways, ", or ")}. That minimum cut, barred on the picture, lets ${litres(volume)} through at most, and this plan stores that much.`;
}

function costProof({ groups, lowest, highest, idle }: Bound): Text {
  if (lowest === null || highest === null) return "Nothing is made, which costs nothing.";
  const within = "every brewery is at the water line, full below it or empty above it, so trading litres saves nothing";
  const aside = idle.count > 0 && rich` That leaves ${breweries(idle)}, idle for want of any room in reach.`;
  if (groups === 1) return rich`In the group at level ${num(lowest)}, ${within}.${aside}`;
  return rich`Within each of ${groups} groups, at levels from ${num(lowest)} to ${num(highest)}, ${within}. A cheaper group cannot help a dearer one: what it could still make reaches only full stores.${aside}`;
}

function reason(why: Reason): Text {
  switch (why.kind) {
    case "atCap":
      return "At its cap: it can make no more.";
    case "noPath":
      return "Idle: it has no path to any store.";
    case "noRoom":
      return rich`Idle: cheaper wine leaves no room in ${stores(why.stores)}.`;
    case "tooDear":
      return rich`Too dear to start: its first drop costs no less than the group's level, ${num(why.level)}.`;
    case "held":
      return rich`Held at level ${num(why.level)}, because ${stores(why.stores)} ${verb(why.stores, "is", "are")} full.`;
  }
}

function verdict(found: Verdict): Text {
  switch (found.kind) {
    case "right":
      return "Right: the judge would accept it.";
    case "count":
      return `Expected two values, the volume and the cost, but found ${found.found}.`;
    case "unreadable":
      return `“${found.found}” is not a non-negative number.`;
    case "volumeLow":
      return rich`The volume is too low by ${num(found.by)}: the flow is not a maximum one.`;
    case "volumeHigh":
      return rich`The volume is too high by ${num(found.by)}: that much cannot be stored.`;
    case "costHigh":
      return rich`The volume is right, but the cost is too high by ${num(found.by)}: a cheaper plan exists.`;
    case "costLow":
      return rich`The volume is right, but the cost is impossibly low, by ${num(found.by)}: no plan is that cheap.`;
    case "unreduced":
      return rich`The value is right, but the fraction is unreduced: divide both terms by ${num(found.factor)}.`;
    case "misspelt":
      return `The values are right, but the judge wants “${found.found}” written as ${found.wanted}.`;
  }
}

const settles = (group: Summary): Text =>
  rich`It settles: the paths can carry every quota, all ${litres(group.volume)}.`;

const splits = ({ breweries: who, stores: where, volume }: Summary): Text =>
  rich`It splits: ${breweries(who)} ${verb(who, "is", "are")} choked, ${where.count === 0 ? "with no path to this group's stores" : rich`being asked for more than the ${litres(volume)} that ${stores(where)} can hold`}.`;

export const narration = { moment, rise, volumeProof, costProof, reason, verdict, settles, splits };
