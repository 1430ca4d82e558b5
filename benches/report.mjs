export const geometricMean = (values) =>
  Math.exp(values.reduce((sum, value) => sum + Math.log(value), 0) / values.length);
export const percentile = (values, share) =>
  values.toSorted((one, other) => one - other)[Math.ceil(share * values.length) - 1];

export const figure = (value) => (value >= 100 ? value.toFixed(0) : value.toPrecision(value >= 10 ? 3 : 2));
export const times = (value) => `${figure(value)}×`;

/** Starts a Markdown table, and returns the way to add a row. */
export function table(title, headings) {
  const row = (cells) => console.log(`| ${cells.join(" | ")} |`);
  console.log(`\n${title}\n`);
  row(headings);
  row(headings.map(() => "---"));
  return row;
}

export function target(what, isMet) {
  console.log(`${isMet ? "met:   " : "MISSED:"} ${what}`);
}

/** The peers stop at a tolerance, so they can only agree that far. A disagreement fails the run. */
export function expectAgreement(name, ours, theirs) {
  if (Math.abs(ours - theirs) <= 1e-6 * Math.max(1, ours)) return;
  console.error(`The answers differ on ${name}: ours is ${ours}, and the peer's is ${theirs}.`);
  process.exitCode = 1;
}
