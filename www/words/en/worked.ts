import type { ComponentChildren as Text } from "preact";
import type { QuotaStanding, Summary } from "../../../pkg/gensokyo";
import { lambda } from "../level";
import { formula, rich } from "../parts";
import type { Terms } from "../terms";
import { capital, phrases, verb } from "./grammar";

export function worked(terms: Terms) {
  const { litres, breweries, stores, keeps } = phrases(terms);
  const { x } = terms;
  return {
    title: "a worked solution",
    problem: terms.isDispatch
      ? "Each generator makes P between its minimum and its cap, at the cost shown. Meet the demand as cheaply as possible. Lines and losses are ignored."
      : "Each brewery makes x litres, up to its cap, at the cost shown. Wine travels free, but only along the paths. Store as much as possible, as cheaply as possible.",
    asText: "As text",
    capacities: terms.isDispatch ? "Demand:" : "The stores hold:",
    columns: {
      brewery: capital(terms.brewery),
      formula: "Cost",
      minimum: "Minimum",
      cap: "Cap",
      reaches: "Paths to",
      amount: terms.isDispatch ? "MW" : "Litres",
      marginalCost: "Marginal cost",
      cost: "Cost",
      sends: "Sends",
      total: "Total",
    },
    method: (volume: string): Text =>
      rich`With cost ignored, a maximum flow ${keeps} ${litres(volume)}, so that is the volume. The marginal cost of a·${x}² + b·${x} is 2a·${x} + b, so at a level λ a ${terms.brewery} makes (λ − b)/2a, kept within its limits. Each round finds the λ at which a group makes its volume, and then tries to send those quotas.`,
    legend: `In the pictures each vessel is a ${terms.brewery}: height is marginal cost, and area is ${terms.litres}.`,
    networkLegend: `In the pictures all ${terms.wine} flows from the source s, through a ${terms.brewery} and a ${terms.store}, to the sink t, and an edge shows flow / capacity.`,
    round: (number: number, group: Summary): Text =>
      rich`Round ${number}: ${litres(group.volume)} from ${breweries(group.breweries)}`,
    idle: "There is nothing to make, so this group is settled.",
    level: "The level",
    tied: (level: string, remainder: string): Text =>
      rich`${lambda(level)}, the price of a flat pan. What the others make there leaves ${formula(remainder)} for the pans at that price.`,
    tiedInNetwork: (level: string, remainder: string): Text =>
      rich`${lambda(level)}, the price of a linear cost. What the others make there leaves ${formula(remainder)} for the ${terms.breweries} with that cost.`,
    linear: "linear cost",
    minimumsAlone: "The minimums alone make the volume.",
    quotas: "The quotas",
    standings: {
      atLevel: "",
      tied: "flat pan",
      atCap: "at its cap",
      atMinimum: "at its minimum",
      dry: "too dear",
    } satisfies Record<QuotaStanding, string>,
    cut: "The cut",
    settles: "There is none: every quota arrives, so the group settles.",
    chokes: ({ breweries: who, stores: where }: Summary, [quotas, room]: [string, string]): Text =>
      rich`${breweries(who)} must send ${formula(quotas)}, but ${where.count === 0 ? `can reach none of this group's ${terms.stores}` : rich`${verb(who, "reaches", "between them reach")} only ${stores(where)}, with room for ${formula(room)}`}.`,
    parts: (choked: number, chokedVolume: string, rest: number, restVolume: string): Text =>
      rich`So that side makes ${litres(chokedVolume)} in round ${choked}, and the rest make ${litres(restVolume)} in round ${rest}.`,
    leftOut: (count: number): string => `The other ${count} go the same way, and are left out.`,
    plan: "The plan",
    sent: (amount: string, store: Text): Text => rich`${amount} to ${store}`,
    answer: (volume: string, cost: string): Text => rich`The least cost of ${litres(volume)} is ${formula(cost)}.`,
  };
}
