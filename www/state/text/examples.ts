import { generate, type Recipe } from "../../../pkg/gensokyo";
import sample from "../../../tests/cases/contest/sample.in?raw";

import sketch from "../../../tests/cases/edge/sketch.in?raw";

export const DEFAULT_EXAMPLE = sketch;
/** The least that can be built on: one brewery and one store, with no path yet. */
export const BLANK = "1 1\n1 0 3\n3\n0\n";
export const EMPTY_GRID = "name,c2,c1,c0,Pmin,Pmax\n";

// Wood and Wollenberg's example 3A.
const dispatch = `name,c2,c1,c0,Pmin,Pmax
G1,0.001562,7.92,561,150,600
G2,0.00194,7.85,310,100,400
G3,0.00482,7.97,78,50,200
demand = 850
`;

const sheet = `name,a,b,c,East,West,Port
Hill Mill,1,4,9,x,,
Old Forge,0.5,9,12,x,x,
Riverside,0.5,2,10,,x,x
Harbour,2,1,3,,,x
capacity,,,,8,7,2
`;

export const EXAMPLES = {
  together: () => sketch,
  sample: () => sample,
  sheet: () => sheet,
  dispatch: () => dispatch,
  full: () => generate({ family: "planted", breweries: 100, stores: 100, judge: "bzoj", seed: 1184 }, true) ?? "",
} satisfies Record<string, () => string>;

/** Where Random starts. Few seeds give a backward hop and clear splits, so the first is chosen. */
export const FIRST_RANDOM = { family: "glut", breweries: 8, stores: 6, judge: "bzoj", seed: 606 } satisfies Recipe;

/** Each has one feature, to build on or to show. */
export const SMALL_CASES = {
  vessels: "2 1\n1 0 4\n2 0 2\n4\n1\n1\n",
  cap: "3 1\n1 0 2\n1 1 6\n1 9 2\n5\n1\n1\n1\n",
  tie: "3 1\n0 4 2\n0 4 4\n1 0 4\n5\n1\n1\n1\n",
  reroute: "2 2\n1 0 3\n1 0 3\n2 2\n1 1\n1 0\n",
  split: "3 2\n1 0 5\n1 0 5\n1 2 5\n1 6\n1 0\n1 1\n0 1\n",
  miss: "3 3\n1 0 9\n1 0 9\n1 0 9\n1 2 4\n1 0 0\n0 1 0\n0 0 1\n",
  jump: "3 2\n1 0 4\n0 3 2\n1 0 4\n4 1\n1 0\n1 0\n0 1\n",
};
