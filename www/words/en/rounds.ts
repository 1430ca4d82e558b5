import type { ComponentChildren as Text } from "preact";
import type { Mistake, Story } from "../../../pkg/gensokyo";
import { brewery, num, rich } from "../parts";
import type { Terms } from "../terms";
import { phrases, plural, verb } from "./grammar";

export function rounds(terms: Terms) {
  const { litres, breweries, pathless, alsoChoked, stores, full } = phrases(terms);

  function story({ group, paths, sides }: Story, number: number): Text {
    if (group.withPaths.count === 0) return rich`Round ${number}: ${pathless(group.breweries)}.`;
    if (group.level === null)
      return rich`Round ${number}: ${breweries(group.breweries)} had nothing to make, and stayed idle.`;
    const opening = rich`Round ${number}: ${breweries(group.breweries)} poured ${litres(group.volume)} to level ${num(group.level)}`;
    if (!sides) return rich`${opening}, sent it all in ${plural(paths, "augmenting path")}, and settled.`;
    const [choked, rest] = sides;
    return rich`${opening}. After ${plural(paths, "augmenting path")}, ${breweries(choked.group.breweries)} ${verb(choked.group.breweries, "was", "were")} choked and split off with ${num(choked.group.volume)} (round ${choked.chapter + 1}); the rest went on in round ${rest.chapter + 1}.`;
  }

  function outcome({ group, sides }: Story): Text {
    if (!sides) return rich`It settles: the paths can carry every quota, all ${litres(group.volume)}.`;
    const { withPaths: who, pathless: apart, stores: where, volume } = sides[0].group;
    if (who.count === 0) return rich`It splits: ${pathless(apart)}.`;
    return rich`It splits: ${breweries(who)} ${verb(who, "is", "are")} choked, ${where.count === 0 ? `with no path to this group's ${terms.stores}` : rich`being asked for more than the ${litres(volume)} that ${stores(where)} can hold`}.${alsoChoked(apart)}`;
  }

  function mistake(found: Mistake): Text {
    const who = brewery(found.brewery);
    switch (found.kind) {
      case "hasUnsent":
        return rich`${who} is choked: ${litres(found.unsent)} of its own cannot be sent.`;
      case "sendsInto":
        return rich`${who} is choked too: it takes up room in ${stores(found.stores)} that the unsent ${terms.wine} wants, and cannot move to any room elsewhere.`;
      case "sendsElsewhere":
        if (found.stores.count === 0) return rich`${who} is not choked: it has nothing to send.`;
        return rich`${who} is not choked: all its ${terms.wine} has arrived, in ${stores(found.stores)}, and ${full} or not, no unsent ${terms.wine} can get there.`;
    }
  }

  return {
    rounds: {
      title: "Rounds",
      row: (number: number): string => `Round ${number}`,
      all: "all",
      many: (count: number): string => `${count} ${terms.breweries}`,
      idle: "idle",
      splits: "splits",
      fit: "Fit",
      sum: "Sum",
      hint: (count: number, groups: number): string =>
        `In ${plural(count, "round")}, ${plural(groups, "group")} ${groups === 1 ? "settles" : "settle"}. Click a round to see what happens in it.`,
      story,
    },
    predict: {
      toggle: "Predict each round",
      hint: "Play stops to ask how it ends",
      question: `Can all this ${terms.wine} be sent?`,
      whoIsChoked: `If not, who is choked: left with unsent ${terms.wine}, or sending to a ${terms.store} that such ${terms.wine} can reach?`,
      settles: "It settles",
      splits: "It splits",
      choked: "These are choked",
      right: "✓ Right.",
      wrong: "✗ Not quite.",
      show: "Show me",
      wouldTell: "That would give the answers away. It opens after the last step, or if you end the quiz.",
      end: "End the quiz",
      outcome,
      mistake,
    },
  };
}
