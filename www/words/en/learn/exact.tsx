// The limits, and the arithmetic that passes within them.
import { Code, F, type Passage, Power, Table } from "../../learn";

export const exact: Passage = {
  title: "Staying exact",
  body: ({ lengths, recovery }) => (
    <>
      <p>
        The answer must be an exact fraction, and this is where right ideas fail. The judges have two sets of limits.
        Each comes with a <dfn>promise</dfn>: in some best plan, every amount is a multiple of <F>1/X</F>, for one whole
        number <F>X</F> that is not too large.
      </p>
      <Table
        rows={[
          ["limit", "QOJ 6973", "Luogu P3347, BZOJ 4091"],
          ["breweries n, stores m", "≤ 100", "≤ 100"],
          ["whole a, b, c, d", "0 to 300", "0 to 3"],
          ["paths", "≤ 500", "≤ 1,000"],
          [
            "the promised X",
            <>
              ≤ <Power of={10} to={12} />
            </>,
            <>
              ≤ <Power of={10} to={7} />
            </>,
          ],
        ]}
      />
      <p>
        The promise covers the final amounts, and nothing on the way to them. A level is found by dividing by a sum of{" "}
        <F>1/(2a)</F>, whose denominator grows with each new <F>a</F>. <b>Drag the size</b> of a random instance that
        keeps QOJ’s limits and promise.
      </p>
      {lengths}
      <p>
        Those fractions are in lowest terms, so reducing more often cannot save a 128-bit program. It is easier to give
        up being exact on the way, and <dfn>recover</dfn> the fractions at the end. We tried these against our own
        tests:
      </p>
      <Table
        rows={[
          ["kind of number", "Luogu, BZOJ", "QOJ"],
          ["Whole numbers, then recovery, as below", "passes", "passes"],
          ["Fractions of unlimited length", "passes", "passes"],
          ["__float128, then recovery", "passes", "passes"],
          ["double or long double, then recovery", "passes", <strong key="">fails</strong>],
          ["Fractions of 64 or 128 bits", "passes", <strong key="">fails</strong>],
        ]}
      />

      <h3>Count in drops</h3>
      <p>
        Let a litre be{" "}
        <F>
          U = <Power of={2} to={100} />
        </F>{" "}
        drops, and keep every amount, volume and level as a whole number, multiplied by <F>U</F>. So a cap is <F>c·U</F>{" "}
        and a store holds <F>d·U</F>. An unlimited path can have <Power of={2} to={120} />. (In C++, use{" "}
        <code>__int128</code>, and write <code>(__int128)1 &lt;&lt; 100</code>, since a plain 1 is an <code>int</code>.)
        The flows are whole numbers, so “all arrives” and “has room” are exact tests, with no epsilon. Here is the pour:
      </p>
      <Code>{`
want(i, level):
  if level < b·U: return 0
  if a = 0: return c·U
  return min(c·U, (level − b·U) / (2·a))   # rounded down

pour(breweries, V):
  h = the lowest whole level with total want ≥ V   # bisect from 0 to 2^120
  x[i] = want(i, h − 1) for each brewery
  for each brewery, in order of number:
    x[i] += min(V − sum of x, want(i, h) − x[i])
`}</Code>
      <p>
        The last loop deals with both the rounding and tied pans. Tied pans are the only place where best plans differ.
        Filled one after another, each takes nothing, its cap, or what the others left of a whole volume, so the
        promised <F>X</F> serves for our plan too. If that order does not suit the paths, a split puts it right.
      </p>
      <h3>Recover the fractions</h3>
      <p>
        Errors do not pile up, because every group’s volume is a whole number of litres, whatever was rounded before.
        Within one pour, each of at most 100 breweries is rounded by under a drop, and at worst one pan makes up for
        them all. So each final amount ends within 100 drops of the truth, or about <Power of={10} to={-28} /> litres.
      </p>
      <p>
        Two fractions with denominators up to <Power of={10} to={12} /> differ by at least <Power of={10} to={-24} />,
        so only one can be that near, and by Legendre’s theorem a continued fraction meets it. So run Euclid’s algorithm
        on the drops and <F>U</F>. Its quotients build ever better fractions, the <dfn>convergents</dfn>.{" "}
        <b>Drag through them</b>, and see the error fall off a cliff.
      </p>
      {recovery}
      <Code>{`
recover(drops):
  r = drops; v = U
  p = 1; q = 0; p0 = 0; q0 = 1
  repeat:
    k = r / v   # rounded down
    p0 += k·p; swap(p, p0)
    q0 += k·q; swap(q, q0)
    r −= k·v; swap(r, v)
  until v ≤ 100·q   # p/q is off by v/q drops
  return p, q
`}</Code>
      <p>
        Finally, let <F>X</F> be the least common multiple of all the <F>q</F>, and write each amount as <F>P/X</F>,
        with <F>P = p·(X/q)</F>. The cost is the sum of <F>(a·P + b·X)·P</F>, over <F>X²</F>. That sum stays below{" "}
        <Power of={2} to={112} />, so it fits. Divide both by their greatest common divisor. The volume to print is{" "}
        <F>V/U</F>.
      </p>
    </>
  ),
};
