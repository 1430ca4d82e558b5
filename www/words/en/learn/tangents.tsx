// The second method.
import { F, type Passage } from "../../learn";

export const cutIsLine: Passage = {
  title: "Another way: a cut is a line",
  body: ({ cut }) => (
    <>
      <p>
        You need nothing more for the judge. But many contestants write a second method, which shows the problem from a
        new side.
      </p>
      <p>
        Raise one level λ for everybody. Give the edge from the source <F>s</F> to each brewery the capacity that it
        wants at λ, and the edge from each store to the sink <F>t</F> the capacity <F>d</F>. The maximum flow{" "}
        <F>f(λ)</F> is how much can be stored if no drop may cost more than λ. <b>Drag λ</b> along the curve.
      </p>
      {cut}
      <p>
        The source and all that is choked are shaded. The edges that leave them are a minimum cut, and add up to the
        flow. Some are constants: the <F>d</F> of a choked store, or the <F>c</F> of a brewery at its lid. The others
        are <F>(λ − b) / (2a)</F>. So as λ varies, the cut’s capacity is a <em>line</em>. No flow can exceed a cut, so
        the curve touches that line at the λ you chose, and stays under it for as long as no other brewery opens.
      </p>
      <p>
        One maximum flow thus gives both a point of the curve and a tangent there. Call that a <dfn>probe</dfn>. The
        slope is the sum of <F>1/(2a)</F> over the breweries that are open, below their lids, and not choked.
      </p>
    </>
  ),
};

export const tangents: Passage = {
  title: "Tangents",
  body: ({ tangents, area, tangentsTraps, tangentsSolution }) => (
    <>
      <p>
        The curve bends down when a store chokes or a brewery meets its lid. It turns up only where a brewery opens, at
        its floor <F>b</F>. So cut the axis at every <F>b</F>, and end it at the highest lid. Within each such{" "}
        <dfn>stretch</dfn> the curve is concave, and tangents can find its corners.
      </p>
      <p>
        Probe both ends of a stretch. If the two lines are the same, the curve is straight between them. If not, probe
        where they meet. A <dfn>hit</dfn>, where the flow is as high as the lines, is a corner. A <dfn>miss</dfn> gives
        a third line, so do each half again.
      </p>
      <p>
        All through a stretch, both ends included, a brewery is open if its <F>b</F> is at or below the start. An open
        pan wants all of <F>c</F>, and a closed brewery wants nothing. So where two stretches join, the level is probed
        twice, and if a pan opens there the flow may <dfn>jump</dfn>.
      </p>
      <p>
        <b>Drag through the steps</b> to see all three. Here B1 opens first, and later the pan B2 opens along with B3
        and B4. The tinted band is the part being traced.
      </p>
      {tangents}
      <p>
        Now for the cost. As the level passes λ, the flow gains some litres, and each of those costs λ. That is a thin
        strip from the vertical axis to the curve, so the whole cost is the area to the <em>left</em> of the curve.{" "}
        <b>Drag λ</b> to sweep it out.
      </p>
      {area}
      <p>
        A straight piece from <F>(λ₁, f₁)</F> to <F>(λ₂, f₂)</F> adds <F>(f₂ − f₁)·(λ₁ + λ₂) / 2</F>. So does a jump,
        where <F>λ₁ = λ₂</F>. Every corner must be exact, and the promise does not cover corners, so QOJ’s limits call
        for fractions of unlimited length.
      </p>
      {tangentsSolution}
      <details>
        <summary>Traps in tangents</summary>
        {tangentsTraps}
      </details>
      <p>Whichever method you write, let the page look for its mistakes.</p>
    </>
  ),
};
