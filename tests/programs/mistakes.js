// Wrong programs, each made by one change to a solution.
import { readFileSync } from "node:fs";

export const solution = (name) => readFileSync(new URL(`../../solutions/${name}`, import.meta.url), "utf8");

/** The changed source, and the number of the line that was changed. */
export function changed(name, right, wrong) {
  const [before, after, ...more] = solution(name).split(right);
  if (after === undefined || more.length > 0) throw new Error(`${name} should have "${right}" once`);
  return { source: before + wrong + after, line: before.split("\n").length };
}

/** Each with what its failures should be said to share. */
export const MISTAKES = {
  cap: ["min(cap, depth / (2 * a[i]))", "depth / (2 * a[i])", "a brewery is stopped by its cap"],
  cut: ["(from[i] >= 0 ? choked", "(room[SOURCE][i] > 0 ? choked", "two or more breweries are choked together"],
  "last store": ["SOURCE = 2 * N,", "SOURCE = 2 * N - 1,", "there are 100 stores or more"],
  "short sum": [
    "1, cost = 0;",
    "1; long long cost = 0;",
    "the sum of the costs, before it is reduced, needs more than 63 bits",
  ],
  "no reverse edges": [", room[v][from[v]] += push;", ";", "the flow or its cut needs a backward hop"],
  slope: ["(2 * a[i])", "a[i]", "the costs decide how breweries share the wine"],
};

export const withMistake = (name) => changed("split.cpp", ...MISTAKES[name]).source;

/** Mistakes in the tangents program, each with where its probes should place it. */
export const PLACED = {
  "stores half filled": [
    "int(x * parts) for x in d",
    "int(x * parts) // 2 for x in d",
    "the maximum flow.*below the curve",
  ],
  "offers too much": ["b[i] + 2 * a[i] * c[i]", "b[i] + a[i] * c[i]", "the capacities.*above the curve"],
  "half the search": ["[(left, middle), (middle, right)]", "[(left, middle)]", "the crossing of lines.*on the curve"],
  "a wrong sum": ["(one.level + other.level) / 2", "other.level", "the final sum.*on the curve"],
};

export function withProbes(name) {
  const probe = 'import sys; print(f"lambda = {level}, flow = {flow}", file=sys.stderr)';
  return changed("tangents.py", ...PLACED[name]).source.replace("max_flow(wants)\n", `$&    ${probe}\n`);
}
