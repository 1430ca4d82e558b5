import type { Terms } from "../terms";
import { canvas } from "./canvas";
import { capital } from "./grammar";

export const stage = (terms: Terms) => ({
  picture: {
    description: `The ${terms.breweries}, paths and ${terms.stores}. The up and down arrows pick one, and the table has the same values.`,
    views: { rising: "Rising water", proof: "Proof" },
    tooLarge: (name: string, most: number): string =>
      `${name} is offered up to ${most} ${terms.breweries} and ${most} ${terms.stores}. The command line has no such limit.`,
    table: "Table",
    network: "Network",
    /** How to read it, which opens the first sentence. */
    reading: {
      toScale: `Each vessel is a ${terms.brewery}: area is ${terms.litres}, and height is the cost of one more ${terms.litre}, called λ where the surfaces are level. `,
      notToScale: `Each vessel is a ${terms.brewery}: height is the cost of one more ${terms.litre}, called λ where the surfaces are level. `,
      network: `All ${terms.wine} flows from the source s, through a ${terms.brewery} and a ${terms.store}, to the sink t, and an edge shows flow / capacity. `,
    },
    zoomIn: "Zoom in",
    zoomOut: "Zoom out",
    fit: "Fit",
    follow: "Follow",
    followHint: "Fill the view with the current group",
    stale: "The last instance that was solved",
    words: canvas(terms),
  },
  find: {
    label: "Find",
    hint: terms.isDispatch ? "Find G17 or a name" : "Find B17, S3, round 2",
    nothing: (query: string): string =>
      `Nothing is called “${query}”. Try a name, or a number such as ${terms.isDispatch ? "G1" : "B1, S1 or round 1"}.`,
  },
  transport: {
    first: "First step",
    previous: "Previous step",
    play: "Play",
    pause: "Pause",
    next: "Next step",
    last: "Last step",
    speed: "Speed",
    step: "Step",
    level: "Level λ",
    typedLevel: "Type a level",
    notALevel: "Type a number such as 4, 4.5 or 13/3.",
    working: "working…",
    position: (step: number, steps: number | null): string => `step ${step}${steps === null ? "" : ` of ${steps}`}`,
  },
  table: {
    title: "The final plan, and the state at this step",
    given: "Given",
    kinds: { brewery: capital(terms.breweries), store: capital(terms.stores) },
    earlier: "Earlier rows",
    later: "Later rows",
    rows: (first: number, last: number, count: number): string => `${first}–${last} of ${count}`,
  },
});
