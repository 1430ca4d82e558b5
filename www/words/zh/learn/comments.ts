// The comments of the programs in solutions/, line by line, under their English words.
export const comments: Record<string, string[]> = {
  "Drunken Gensokyo by pour and split. This is the one to submit. It needs C++11 and __int128, which GCC and Clang have on 64-bit machines. An exact level can be hundreds of bits long. So we count wine in whole drops, 2^100 to a litre, and solve that problem exactly, with no epsilon. Each amount is then less than 100 drops, or 1e-28 litres, from the true one, for which the statement promises a denominator of at most 1e12. Two such fractions differ by 1e-24 or more, so only one of them can be that near.":
    [
      "醉熏熏的幻想乡：灌注与分组（分治）。提交用这一份。",
      "需要 C++11 和 __int128，64 位的 GCC 和 Clang 都支持。",
      "精确的水位可能长达几百个二进制位。所以把一升分成 2^100 滴，全程按整数计算，不用 eps。",
      "这样每个产量与真值相差不到 100 滴，即 1e-28 升；而题目保证真值的分母不超过 1e12，",
      "两个这样的分数至少相差 1e-24，所以离得这么近的只有一个。",
    ],
  "brewery i is node i, store j is N + j": ["酿酒点 i 的编号是 i，仓库 j 的编号是 N + j"],
  "in drops: what a brewery makes, what an edge can still take": ["单位是滴：酿酒点的产量，边的剩余容量"],
  "Sends x[i] from each brewery by shortest augmenting paths, and returns how much arrives. Afterwards from[v] >= 0 at the nodes that unsent wine can reach.":
    ["每个酿酒点供应 x[i]，用最短增广路求最大流，返回送达的量。", "结束后，没送出的酒能到达的点满足 from[v] >= 0。"],
  unlimited: ["容量无限"],
  "The drops that brewery i wants at a level, which is counted in 2^-100 too.": [
    "酿酒点 i 在这个水位下的意愿产量（滴）。水位同样以 2^-100 为单位。",
  ],
  "Shares a volume out as cheaply as if the paths did not matter.": ["不管通道，用最省的办法分配总量。"],
  "the highest lid is 300 + 2 * 300 * 300": ["最高的盖是 300 + 2 * 300 * 300"],
  "What is still missing at `low` costs `high` whoever makes it, so the first in line do.": [
    "水位为 low 时还差的那些，不论谁来酿单价都是 high，所以按顺序补上即可。",
  ],
  "Leaves in x the cheapest way for these breweries to bring these stores the volume.": [
    "求这些酿酒点向这些仓库送够总量的最省方案，结果存入 x。",
  ],
  "What unsent wine reaches is choked: those breweries fill those stores, and nobody else does.": [
    "没送出的酒能到达的点都受阻：这些仓库只由这些酿酒点来装满。",
  ],
  "The fraction p/q that so many drops stand for. Euclid's algorithm unrolls the continued fraction of drops / LITRE, and we stop as soon as it is within N drops.":
    ["把滴数还原成分数 p/q。用辗转相除展开 drops / LITRE 的连分数，", "误差不超过 N 滴就停。"],
  "p/q is off by unit/q drops": ["p/q 的误差是 unit/q 滴"],
  "Over the common denominator squared, the cost stays below 3e33, and Int holds 1.7e38.": [
    "以公分母的平方为分母时，费用的分子小于 3e33，而 Int 能存到 1.7e38。",
  ],
  "other input needs long numbers, as in split.py": ["不符合保证的数据需要高精度，见 split.py"],

  "Drunken Gensokyo by pour and split, in exact fractions. It needs Python 3.9.": [
    "醉熏熏的幻想乡：灌注与分组（分治），全程用精确的分数。需要 Python 3.9。",
  ],
  "an answer may be longer than Python prints by default": ["答案的位数可能超过 Python 默认的输出上限"],
  "the marginal cost at the cap": ["酿到上限时的边际费用"],
  "Sends what it can of each brewery's offer to these stores, by shortest augmenting paths. Returns the litres that arrive, and the breweries and stores that unsent wine can reach.":
    ["用最短增广路，把各酿酒点供应的酒尽量送进这些仓库。", "返回送达的升数，以及没送出的酒能到达的酿酒点和仓库。"],
  "Counted in parts of one denominator, the flow needs only whole numbers, which are quicker.": [
    "先通分，最大流就只用整数，比分数快。",
  ],
  "carried[j][i] goes from brewery i to store j": ["carried[j][i] 是酿酒点 i 送往仓库 j 的量"],
  "Search forward along any path, and backward along one that carries wine.": [
    "沿任意通道正向搜索，沿有流量的通道反向搜索。",
  ],
  "brewery i sends more to store j, and less to store `back`": ["酿酒点 i 往仓库 j 多送，往仓库 back 少送"],
  "What brewery i makes at a level. At its own price, a linear one may make nothing or all.": [
    "酿酒点 i 在这个水位下的产量。a = 0 且水位恰好等于 b 时，可以不酿，也可以酿满。",
  ],
  "From one of these stops to the next, every want grows in a straight line.": [
    "在相邻两个断点之间，每个意愿产量都线性增长。",
  ],
  "The choked breweries fill the stores that they reach, and nobody else does.": ["受阻的仓库只由受阻的酿酒点来装满。"],

  "Drunken Gensokyo by tangents, in exact fractions. It needs Python 3.9. f(level) is the most wine that can be stored if no litre may cost more than the level. It is made of straight pieces and jumps, and the cost is the integral of level * df.":
    [
      "醉熏熏的幻想乡：切线法，全程用精确的分数。需要 Python 3.9。",
      "f(level) 是单价不超过 level 时最多能存下的酒。",
      "它由线段和跳跃组成，费用是 level * df 的积分。",
    ],
  "Sends what it can of each brewery's offer to the stores, by shortest augmenting paths. Returns the litres that arrive, and the breweries that unsent wine can reach.":
    ["用最短增广路，把各酿酒点供应的酒尽量送进仓库。", "返回送达的升数，以及没送出的酒能到达的酿酒点。"],
  "f at a level, and the slope of the minimum cut there, which is a tangent to f.": [
    "求 f 在这个水位的值，以及最小割的斜率；最小割就是 f 的切线。",
  ],
  "The cut holds what the other breweries want, and that grows until they meet their lids.": [
    "割里含有未受阻的酿酒点的意愿产量，它们在到盖之前一直增长。",
  ],
  "The cost of the litres between two points of f that a straight line joins.": ["f 上一条线段对应的那些酒的费用。"],
  "In this stretch f is concave. A brewery whose b is `end` stays closed, even at `end`.": [
    "这一段里 f 是上凸的。b 等于 end 的酿酒点不开工，即使水位到了 end。",
  ],
  "the jump, if linear breweries open here": ["若有 a = 0 的酿酒点在这里开工，就是一次跳跃"],
  "where they meet": ["两条切线的交点"],
  "a hit: this is a corner": ["命中：这里是拐点"],
  "a miss: a third tangent lies between": ["落空：中间还有第三条切线"],
};
