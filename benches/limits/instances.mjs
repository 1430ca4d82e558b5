// Seeded instances of any size up to the limits, of the kinds that are hardest there.

/** Gives a way to draw whole numbers, from the least to the most. */
function dice() {
  let state = 2015;
  return (least, most) => {
    state = (state * 48_271) % 2_147_483_647;
    return least + (state % (most - least + 1));
  };
}

const each = (size, make) => Array.from({ length: size }, (_, index) => make(index + 1));

/** Three digits in the quadratic coefficients make fractions nearly as long as are accepted at full size. */
const decimalCosts = (roll) => [roll(1, 999) / 10_000, roll(5000, 60_000) / 1000];

/** The demand is 60% of the capacity. `costsOf` gives a generator's quadratic and linear coefficients. */
function generators(size, costsOf) {
  const roll = dice();
  const rows = each(size, () => [...costsOf(roll), roll(0, 20), roll(50, 500)]);
  const demand = Math.round(0.6 * rows.reduce((sum, row) => sum + row[3], 0));
  return `c2,c1,Pmin,Pmax\n${rows.join("\n")}\ndemand = ${demand}\n`;
}

/** Each generator serves one of two demands, so no store holds the whole volume. */
function twoDemands(size) {
  const roll = dice();
  const breweries = each(size, () => {
    const [a, b] = decimalCosts(roll).map(String);
    return { a, b, c: roll(50, 500) };
  });
  const stores = [70, 90].map((share) => ({ d: share * size }));
  return JSON.stringify({ breweries, stores, paths: each(size, (id) => [id, 1 + (id % 2)]) });
}

/** Each brewery has a store of its own. The cheapest could make all the wine, so each round splits off only one. */
function pairs(size) {
  return JSON.stringify({
    breweries: each(size, (id) => ({ a: 0, b: id, c: 1_000_000 })),
    stores: each(size, () => ({ d: 1 })),
    paths: each(size, (id) => [id, id]),
  });
}

export const INSTANCES = {
  decimals: (size) => generators(size, decimalCosts),
  ties: (size) => generators(size, (roll) => [roll(0, 3) / 100, 10 * roll(1, 4)]),
  linear: (size) => generators(size, (roll) => [0, roll(5000, 60_000) / 1000]),
  "two demands": twoDemands,
  pairs,
};
