// The problem, and why wine levels out.
import { F, JUDGES, type Passage } from "../../learn";

export const opening: Passage = {
  title: "Wine finds its level",
  body: ({ demo, pieces }) => (
    <>
      <p class="lede">An editorial for Drunken Gensokyo (ZJOI2015). It assumes maximum flow.</p>
      <p>
        A brewery can make any real amount <F>x</F> of wine up to its cap <F>c</F>, at a cost of <F>a·x² + b·x</F>. A
        store holds at most <F>d</F> litres. Wine travels for free and in any quantity, but only where a path joins the
        brewery to the store. Store as much as you can, as cheaply as you can, and give the cost as an exact fraction.
        You can submit at <a href={JUDGES.qoj}>QOJ</a> or <a href={JUDGES.luogu}>Luogu</a>.
      </p>
      <p>
        Why not ordinary minimum-cost flow? It needs one price on each edge, and here the price climbs with every drop.
        The usual trick cuts each brewery into pieces, an edge for each, whose prices follow the true one (dashed). Let
        two breweries share one litre, and <b>drag to cut finer</b>.
      </p>
      {pieces}
      <p>
        The best plan makes thirds, and no halving lands on a third. Other instances need denominators in the millions
        and beyond, so look at the best plan itself, with each brewery drawn as a vessel.{" "}
        <b>Drag the size of store S1.</b>
      </p>
      {demo}
      <p>
        Like water, the wine stands at one height, marked λ, when it can. A small store keeps it from spreading, and
        then the heights part. Sections 1 to 6 turn that into a program.
      </p>
    </>
  ),
};

export const oneBrewery: Passage = {
  title: "One brewery",
  body: ({ oneBrewery }) => (
    <>
      <p>
        A brewery has made <F>x</F> litres. What does the next drop cost? The slope of <F>a·x² + b·x</F>, which is{" "}
        <F>2a·x + b</F> for each litre. That rate, the cost of one more litre, is its <dfn>marginal cost</dfn>. It
        starts at <F>b</F> and climbs steadily, just as a surface climbs in a glass.
      </p>
      <p>
        So draw the brewery as a vessel, with its <dfn>floor</dfn> at the height <F>b</F> and a width of <F>1/(2a)</F>.
        Pour in <F>x</F> litres, and the surface stands at <F>2a·x + b</F>. The cap is a <dfn>lid</dfn> at{" "}
        <F>b + 2a·c</F>. In every vessel here, <em>height is marginal cost and area is litres</em>.{" "}
        <b>Drag the surface.</b>
      </p>
      {oneBrewery}
      <p>
        Where is the cost in that picture? Each drop is paid for at the height where it lies, so the cost is the litres
        times their average height, halfway between floor and surface. To a physicist that is the wine’s potential
        energy, and liquids are very good at making that small.
      </p>
    </>
  ),
};

export const twoBreweries: Passage = {
  title: "Two breweries",
  body: ({ twoBreweries, cap, pan, pour }) => (
    <>
      <p>
        Now two breweries must make a fixed volume between them. <b>Drag the surface</b> to move wine from one to the
        other, and find the cheapest way.
      </p>
      {twoBreweries}
      <p>
        A drop taken from the higher surface saves more than it costs on the lower one. So moving wine downhill always
        pays, until the surfaces are even. We call that shared height the <dfn>level</dfn>, λ.
      </p>
      <p>
        Two things can keep the surfaces apart. The first is a cap. <b>Drag again</b>: wine still wants to run into the
        wide vessel, but it meets the lid.
      </p>
      {cap}
      <p>
        The second is a floor above the level, which leaves a vessel dry. And there is one odd shape. With <F>a = 0</F>{" "}
        every litre costs the same <F>b</F>, so the vessel is a flat <dfn>pan</dfn> that fills sideways. While it is
        partly full, it holds the level at <F>b</F>.
      </p>
      {pan}
      <p>
        One rule covers all of this. At a level λ, a brewery <dfn>wants</dfn> <F>(λ − b) / (2a)</F> litres, kept between
        0 and <F>c</F>. A pan wants nothing below <F>b</F>, all of <F>c</F> above <F>b</F>, and is content with any
        amount at <F>b</F> itself.
      </p>
      <p>
        So to share a volume among any number of breweries, raise the level until their wants add up to it. Call that a{" "}
        <dfn>pour</dfn>. Wants only grow with the level, so bisection finds it. <b>Drag the volume.</b>
      </p>
      {pour}
    </>
  ),
};
