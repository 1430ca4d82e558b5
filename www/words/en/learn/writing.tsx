// From the method to an accepted program.
import { F, type Passage } from "../../learn";

export const writing: Passage = {
  title: "Write it, and test it",
  body: ({ sample, solutions, traps, testLink, proofsLink }) => (
    <>
      <p>
        You now have the whole program: <code>solve</code> from section 4, <code>pour</code> and <code>recover</code>{" "}
        from section 5, and any maximum flow. Shortest augmenting paths fit easily in QOJ’s 3 seconds.
      </p>
      <h3 id="format">Input and output</h3>
      <p>
        The input gives <F>n</F> and <F>m</F>, then <F>a</F>, <F>b</F> and <F>c</F> for each brewery, then <F>d</F> for
        each store. Last comes a row of <F>m</F> numbers for each brewery, with 1 where it has a path to that store and
        0 where it has none. Any of <F>a</F>, <F>b</F>, <F>c</F> and <F>d</F> may be 0, though <F>a + b</F> never is.
        Size your arrays for <F>n + m + 2</F> nodes, and for an edge and its reverse at each brewery, store and path.
      </p>
      <p>
        Print the volume, which is whole. On a second line print the cost as <F>p/q</F> in lowest terms, even if{" "}
        <F>q</F> is 1; no cost at all is <F>0/1</F>. C++ cannot print an <code>__int128</code>, so peel off its digits
        yourself.
      </p>
      {sample}
      <h3>Traps</h3>
      <p>Each of these tiny inputs catches one mistake. Each box is one line of input.</p>
      {traps}
      <h3 id="test">Test it</h3>
      <p>
        Paste your C++ or Python into {testLink}. It runs hundreds of instances within the limits and the promise,
        shrinks the first that fails, and tells you what the failures share. We have not seen the official data, and
        have submitted nothing to a judge, so our tests may be the harsher.
      </p>
      <p>Our solutions are here for afterwards, and so are {proofsLink}.</p>
      {solutions}
    </>
  ),
};

/** Each has the rule, and what goes wrong without it. */
export const traps = {
  whole: ["A whole cost still ends in /1.", "The format has no exception for it."],
  slope: ["The marginal cost is 2a·x + b.", "Levelling a·x + b, or moving whole litres, gives a dearer plan."],
  backward: ["The flow needs its backward hops.", "Filling stores greedily leaves wine behind."],
  cap: ["A want stops at the cap.", "Without that, the pour overfills a cheap vessel."],
  tie: ["A pan at the level takes only what is missing.", "It need not be empty or full."],
  reach: ["Choked is all that unsent wine reaches.", "That is more than the breweries that have some left."],
  stores: ["After a split, the others lose the choked stores.", "Otherwise those are filled twice."],
  idle: ["A group may have nothing to make.", "Here are a zero cap, a store with no room and a brewery with no path."],
  overflow: ["Five breweries can overflow.", "Here, a program with 128-bit fractions printed a negative cost."],
  jump: ["A jump has a cost.", "Add what the flow gains there, which may be less than the pan's c."],
  upperEnd: ["At a stretch's upper end, the next brewery is still closed.", "Otherwise a jump is taken for a slope."],
  lowerEnd: ["At its lower end, a brewery that opens adds to the slope.", "It wants nothing yet, but it is rising."],
  lid: ["A brewery at its lid adds no slope.", "Its term in the cut is the constant c."],
  lastStretch: ["The last stretch ends at the highest lid.", "That can be far above the highest b."],
  meeting: ["Lines may meet at an end of the stretch.", "That is a hit. Recursing on it never ends."],
} satisfies Record<string, [string, string]>;
