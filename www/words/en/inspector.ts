import type { Terms } from "../terms";

export const inspector = (_terms: Terms) => ({
  inspector: {
    title: "Inspect",
    hint: "Point at a brewery, store or pipe for its exact values. Click it to change it.",
    clickToChange: "Click it to change it.",
    costFunction: "cost a·x² + b·x, for x up to c",
    capacity: "room for d litres",
    brewery: "Brewery",
    store: "Store",
    pipes: "Pipes",
    quota: "Quota",
    sent: "Sent",
    marginalCost: "Marginal cost",
    holds: "Holds",
    full: "full",
    group: "Group",
    more: (count: number): string => `… ${count} more`,
    flow: "Flow",
    remove: "Remove",
    addBrewery: "Add a brewery",
    addStore: "Add a store",
    connect: "Add or remove a path…",
    pick: {
      brewery: "Click a store on the picture, or give its number.",
      store: "Click a brewery on the picture, or give its number.",
    },
    number: "Number",
    apply: "Apply",
  },
});
