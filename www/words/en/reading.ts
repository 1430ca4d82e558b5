import type { ComponentChildren as Text } from "preact";
import type { Doubt, Feature, Role } from "../../../pkg/gensokyo";
import { quoted } from "../generators";
import { joined, type OfKind, rich } from "../parts";
import { plural } from "./grammar";

/** On its chip, and in the menu. */
const roles: Record<Role, [string, string]> = {
  "?": ["?", "Choose a role"],
  name: ["name", "name"],
  c2: ["·P²", "c2: multiplies P²"],
  c1: ["·P", "c1: multiplies P"],
  c0: ["fixed", "c0: fixed cost"],
  Pmin: ["min", "Pmin: least output"],
  Pmax: ["max", "Pmax: most output"],
  cost: ["cost", "cost: a formula in P"],
  IC: ["IC", "IC: incremental cost, a formula in P"],
  price: ["price", "price: of fuel, multiplies the cost"],
  status: ["status", "status: 1 in service, 0 out"],
  "-": ["–", "not used"],
};

const FEATURES: Record<Feature, string> = {
  negativeMinimum: "negative minimums",
  piecewise: "piecewise costs",
  cubic: "cubic costs",
  valvePoint: "valve points",
  losses: "losses",
  lines: "lines",
  ramps: "ramps",
  commitment: "commitment or reserve",
};
const LISTED = 4;

export function lacking(doubts: { feature: Feature | null }[]): string {
  const features = new Set(doubts.flatMap(({ feature }) => (feature ? [FEATURES[feature]] : [])));
  return features.size > 0 ? ` The model has no place for ${[...features].join(", or ")}.` : "";
}

function listed(names: Text[]): Text {
  const rest = names.length > LISTED ? [`${names.length - LISTED + 1} more`] : [];
  return joined([...names.slice(0, LISTED - rest.length), ...rest], ", ", " and ");
}

function guess(it: OfKind<Doubt, "guess" | "sum" | "mark" | "repeated">): Text {
  if (it.kind === "repeated") return rich`${quoted(it.name)} has two rows, and both are used. `;
  if (it.kind === "guess") return rich`The column ${quoted(it.heading)} is taken for ${it.role}. `;
  if (it.kind === "mark") return rich`The point in ${quoted(it.found)} is read as a decimal point. `;
  return rich`${quoted(it.name)} looks like a total, ${it.isUsed ? "but is taken as a generator" : "and is left out"}. `;
}

export const reading = {
  columns: "Columns of the text",
  roles,
  roleOf: (column: number, heading: string): string => `Role of column ${column}${heading && `, ${heading}`}`,
  inFormula: "in cost",
  unusedColumns: (unused: OfKind<Doubt, "column">[]): Text => {
    const [names, isOne] = [listed(unused.map(({ heading }) => quoted(heading))), unused.length === 1];
    return rich`The ${isOne ? "column" : "columns"} ${names} ${isOne ? "is" : "are"} not used.${lacking(unused)} `;
  },
  unusedLines: (count: number, lines: OfKind<Doubt, "line">[]): string =>
    `The marked text on ${plural(count, "line")} is not used.${lacking(lines)}`,
  guess,
  placed: (sources: string[]): Text =>
    rich`The marked cells are guesses, from ${listed(sources.map((source) => rich`“${quoted(source, false)}”`))}. `,
  moreGuesses: (count: number): string => `${count} more like that. `,
  heading: (it: OfKind<Doubt, "heading">): Text =>
    rich`The columns under ${quoted(it.text)} are read as a, b, c. Is that right?`,
  yes: "Yes",
  /** In place of the tick. */
  provided: (hasTable: boolean): string => (hasTable ? "Optimal, if this table is right" : "Optimal if read rightly"),
};
