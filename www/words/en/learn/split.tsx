// The method to write.
import { Code, F, type Passage } from "../../learn";

export const paths: Passage = {
  title: "Paths get in the way",
  body: ({ paths }) => (
    <>
      <p>
        Bring back the stores. A first maximum flow, with every brewery at its cap, tells us the volume to make. Pouring
        that volume gives each brewery a <dfn>quota</dfn>: what it would make if any wine could go anywhere. Can the
        quotas really be delivered? That is another maximum flow. A source offers each brewery its quota, the paths are
        unlimited, and each store passes at most <F>d</F> to a sink.
      </p>
      <p>
        <b>Drag through the steps.</b> The first flow leaves the wine uneven, and arrows show how it levels out. It is
        then pale until it is sent. Watch for the backward hop, where one brewery takes wine off a path to make room for
        another’s.
      </p>
      {paths}
      <p>
        If everything arrives, we are done: the quotas were the cheapest plan even with the paths ignored. Here some
        wine is left over. Follow it wherever it could go, forward along any path and backward along a path that carries
        wine. All the breweries and stores that it reaches are <dfn class="choked">choked</dfn>. In the usual words,
        they are what the source still reaches in the residual graph.
      </p>
      <p>
        A brewery that has sent its whole quota can be choked too, since it competes for the same full stores. It is the
        choked breweries <em>together</em> that were asked for too much.
      </p>
    </>
  ),
};

export const pourAndSplit: Passage = {
  title: "Pour and split",
  body: ({ wholeRun, across }) => (
    <>
      <p>
        A failed delivery tells us something exact. The choked breweries have nowhere to go but the choked stores, so
        let them make just what those stores hold. The other breweries make the remainder, for the other stores. That is
        two smaller problems of the same kind, each a <dfn>group</dfn> of breweries and stores with a volume to make.
      </p>
      <Code>{`
V = maximum flow, with each brewery offering its cap
solve(all breweries, all stores, V)

solve(breweries, stores, V):
  if V = 0: they all make 0; return   # an idle group
  quotas = pour(breweries, V)
  send the quotas to these stores only   # a fresh maximum flow
  if all V arrives: the quotas are final; return
  H = the sum of d over the choked stores
  solve(choked breweries, choked stores, H)
  solve(other breweries, other stores, V − H)
`}</Code>
      <p>
        A brewery with <F>c = 0</F> or with no path needs no special case. At a split, the arrows move quota, and no
        wine travels. <b>Drag through the rounds</b>, or press Play.
      </p>
      {wholeRun}
      <h3>Why the two sides never meet again</h3>
      <p>
        The choked side has less to make than before, so none of its wine ends above this round’s λ. The other side has
        more, and every extra drop there costs at least λ. Could a trade between them still pay? <b>Push wine across</b>
        , to the left and to the right.
      </p>
      {across}
      <p>
        Sending to a choked store only puts dear wine in the place of cheap. Sending from a choked brewery would pay,
        but no path leads to the other side, or the unsent wine would have found it. So the split loses nothing.
      </p>
      <p>
        Each side can deliver its volume. The choked breweries have just delivered <F>H</F>. And some plan stores the
        group’s <F>V</F>, so it puts at least <F>V − H</F> in the other stores, which only the other breweries reach. As{" "}
        <F>H</F> is less than <F>V</F>, there must be such a brewery. So both sides are smaller, and there are at most{" "}
        <F>2n − 1</F> rounds.
      </p>
    </>
  ),
};
