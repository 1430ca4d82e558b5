// The words in and around the figures.
import type { ComponentChildren as Text } from "preact";
import { rich } from "../../parts";

export const figures = {
  open: "Open in the full page",
  litres: (amount: string): string => `${amount} L`,
  demo: {
    name: "The best plan, as one store grows",
    slider: "Size of S1",
    answer: (volume: Text, cost: Text): Text => rich`The most that can be stored is ${volume}, at a cost of ${cost}.`,
    levels: (count: number, levels: Text): Text =>
      count === 1 ? rich` One height: ${levels}.` : rich` The heights part: ${levels}.`,
    and: " and ",
  },
  pieces: {
    name: "Minimum-cost flow, with finer and finer pieces",
    slider: "pieces to a litre",
    edges: "each brewery’s pieces; the flow takes the cheapest",
    price: "price per litre",
    cost: "cost of the flow",
    answer: (cost: string): string => `the answer, ${cost}`,
    sum: (count: Text, cost: Text, excess: Text, answer: Text): Text =>
      rich`With a litre cut into ${count}, the cheapest flow costs ${cost}. That is ${excess} more than the answer, ${answer}.`,
  },
  across: {
    name: "Wine is pushed across a split",
    slider: "Litres pushed to the right",
    choked: "choked",
    others: "the others",
    noPath: "no path",
    rest: (level: Text, cost: Text): Text =>
      rich`The round at λ = ${level} has split. Each side fills its own store, and the cost is ${cost}.`,
    inward: (litres: Text, rise: Text): Text =>
      rich`B2 can send ${litres} to S1, but that takes the place of B1’s cheaper wine, and the cost rises by ${rise}.`,
    outward: (litres: Text, saving: Text): Text =>
      rich`If B1 made ${litres} for S2, that would save ${saving}. But it has no path there, so the wine is stuck and S2 goes short.`,
  },
  one: {
    name: "One brewery as a vessel",
    slider: "Litres in the vessel",
    across: "litres made",
    up: "marginal cost",
    average: (height: string): string => `average ${height}`,
    sum: (litres: Text, surface: Text, average: Text, cost: Text): Text =>
      rich`With ${litres}, the surface stands at ${surface}. The average height is ${average}, so the cost is ${cost}.`,
    empty: (floor: Text): Text => rich`Nothing made, nothing paid. The first drop will cost ${floor} a litre.`,
  },
  trade: {
    names: { even: "Two breweries share a volume", cap: "One of two meets its cap", pan: "A vessel and a flat pan" },
    slider: "Litres in B2",
    across: "litres in B2",
    up: "total cost",
    cost: (cost: string): string => `cost ${cost}`,
    least: "cheapest",
    state: (first: Text, second: Text, cost: Text): Text =>
      rich`The surfaces stand at ${first} and ${second}, and the cost is ${cost}. `,
    move: (from: string, to: string): string => `Moving wine from ${from} to ${to} would save money.`,
    best: {
      even: "Level, and nothing is cheaper.",
      cap: "B1 is lower but full, so nothing is cheaper.",
      pan: "Level with the pan, and nothing is cheaper.",
    },
  },
  pour: {
    name: "A pour of any volume",
    slider: "Volume",
    across: "volume",
    up: "level λ",
    quotas: (volume: Text, level: Text, quotas: Text): Text =>
      rich`For ${volume} the level is ${level}, and the breweries make ${quotas}.`,
    comma: ", ",
  },
  run: {
    names: {
      paths: "Quotas are sent, and some choke",
      split: "A whole run of pour and split",
      tangents: "A whole run of tangents",
    },
    slider: "Step",
    position: (step: number, last: number): string => `${step} of ${last}`,
    previous: "Previous step",
    next: "Next step",
    play: "Play",
    pause: "Pause",
  },
  cut: {
    name: "The network at one level, and its minimum cut",
    slider: "Level λ",
    across: "level λ",
    up: "maximum flow f(λ)",
    sum: (level: Text, terms: Text, flow: Text): Text =>
      rich`At λ = ${level} the minimum cut is ${terms}, so the maximum flow is ${flow}.`,
  },
  area: {
    name: "The cost as an area",
    sum: (level: Text, volume: Text, cost: Text): Text =>
      rich`Up to λ = ${level} the flow is ${volume}, and the shaded area, its cost, is ${cost}.`,
  },
  size: "Breweries and stores",
  lengths: {
    name: "How long the numbers get",
    title: "The longest denominator, in bits",
    kinds: { amount: "a final amount", cost: "the cost", level: "a level on the way" },
    longest: "The longest of all: ",
  },
  recovery: {
    name: "A fraction comes back from its drops",
    slider: "Convergent",
    up: "error in drops",
    across: "convergent",
    tolerance: "100 drops",
    given: (drops: Text): Text => rich`B1 ends with ${drops} drops.`,
    guess: (fraction: Text, error: Text): Text => rich`${fraction} is off by ${error} drops. `,
    goOn: "Go on.",
    stop: "Stop: this is the true amount.",
  },
  sample: { input: "Input", output: "Output", remarks: ["n m", "a b c", "each d", "paths"] },
  solutions: {
    "split.cpp": "The one to submit. It needs 64-bit GCC or Clang, with -std=c++11 or later.",
    "split.py": "The same method in fractions, exact even without the promise.",
    "tangents.py": "Tangents in fractions, exact on any input.",
  },
  trap: { answer: "gives", open: "Open" },
};
