import type { ComponentChildren as Text } from "preact";
import type { Bound, Few, Moment, Reason, Rise, Summary, Verdict } from "../../../pkg/gensokyo";
import type { narration as english } from "../en/narration";
import { brewery, isListed, joined, type MomentOf, num, rich, shiftsIn, store } from "../parts";

const breweries = (few: Few): Text => (isListed(few) ? joined(few.first.map(brewery), "、") : `${few.count} 个酿酒点`);
const stores = (few: Few): Text => (isListed(few) ? joined(few.first.map(store), "、") : `${few.count} 个仓库`);
const levelOf = (group: Summary): Text => num(group.level ?? "0");

function pour({ group, atCap, dry, tied }: MomentOf<"pour">): Text {
  if (group.breweries.count === 1) {
    return rich`这一组只有 ${breweries(group.breweries)}，${num(group.volume)} 升全由它来酿，边际费用达到 ${levelOf(group)}。`;
  }
  const remarks = [
    atCap.count > 0 && rich`${breweries(atCap)} 已到上限`,
    tied.count > 0 && rich`${breweries(tied)} 恰好是这个价，承担余下的部分`,
    dry.count > 0 && rich`${breweries(dry)} 太贵，不开工`,
  ].filter(Boolean);
  return rich`先不管通道，酿 ${num(group.volume)} 升最省的办法是把全组灌到同一个边际费用 ${levelOf(group)}${remarks.length > 0 && rich`：${joined(remarks, "；")}`}。`;
}

function augment({ amount, unsent, room, source, sink, hops, hopCount }: MomentOf<"augment">): Text {
  if (hopCount === 1) {
    const where =
      amount !== unsent ? "那里只装得下这么多" : amount === room ? "正好装满" : rich`那里原有 ${num(room)} 升空位`;
    return rich`${brewery(source)} 还有 ${num(unsent)} 升没送出，${amount === unsent ? "全部" : rich`把其中 ${num(amount)} 升`}直接送到 ${store(sink)}，${where}。`;
  }
  const opening = rich`${brewery(source)} 还有 ${num(unsent)} 升没送出，而它的仓库都满了`;
  const [first] = hops;
  if (!first)
    return rich`${opening}，于是另外 ${(hopCount - 1) / 2} 个酿酒点依次各改送 ${num(amount)} 升，最后用上 ${store(sink)} 的空位。`;
  const shifts = shiftsIn(hops).map(
    ({ by, from, to }) => rich`${brewery(by)} 把 ${num(amount)} 升从 ${store(from)} 改送到 ${store(to)}`,
  );
  return rich`${opening}，于是它向 ${store(first.store)} 送 ${num(amount)} 升，同时 ${joined(shifts, "，")}，腾出位置。`;
}

function cut({ unsent, choked }: MomentOf<"cut">): Text {
  const why =
    choked.stores.count === 0 ? "没有通往本组仓库的通道" : rich`合起来也只能到 ${stores(choked.stores)}，且已装满`;
  return rich`有 ${num(unsent)} 升送不出去：${breweries(choked.breweries)} 受阻，${why}。`;
}

function split({ level, choked, rest }: MomentOf<"split">): Text {
  const change = (side: Summary, way: string): Text =>
    rich`水位${side.level === level ? "保持在" : way} ${levelOf(side)}`;
  const first =
    choked.level === null ? "无酒可酿" : rich`只酿那里存得下的 ${num(choked.volume)} 升，${change(choked, "降到")}`;
  return rich`${breweries(choked.breweries)} 分出去，${first}；其余的要酿 ${num(rest.volume)} 升，${change(rest, "升到")}。`;
}

function settle({ group }: MomentOf<"settle">): Text {
  if (group.level === null) return rich`${breweries(group.breweries)} 没有既能酿又能存的酒，这一组闲置。`;
  return rich`酒已全部送达，${breweries(group.breweries)} 就此确定：共 ${num(group.volume)} 升，水位 ${levelOf(group)}，没有更省的分法。`;
}

function moment(now: Moment): Text {
  switch (now.kind) {
    case "start":
      return "每个容器是一个酿酒点，高度是多酿一升的费用，面积是升数；点击“播放”，看如何用最小的费用存下最多的酒。";
    case "fit":
      return rich`先不管费用：所有酿酒点都酿到上限，共 ${num(now.caps)} 升，最大流能存下 ${num(now.volume)} 升，这就是要酿的总量。`;
    case "pour":
      return pour(now);
    case "augment":
      return augment(now);
    case "cut":
      return cut(now);
    case "split":
      return split(now);
    case "settle":
      return settle(now);
    case "done":
      return rich`完成：${now.groups} 个组共存下 ${num(now.volume)} 升，最小费用为 ${num(now.cost)}。`;
  }
}

const rise = ({ level, volume, frozen, groups }: Rise, cost: Text): Text =>
  rich`若每升的费用不得超过 λ = ${num(level)}，共酿 ${num(volume)} 升，费用 ${cost}，即供给曲线下的面积；存不下更多的组会冻结，现已冻结 ${frozen} 组，共 ${groups} 组。`;

function volumeProof(bound: Bound, volume: string): Text {
  const ways = [
    bound.breweries.count > 0 && rich`出自 ${breweries(bound.breweries)}（上限共 ${num(bound.caps)} 升）`,
    bound.stores.count > 0 && rich`存入 ${stores(bound.stores)}（容量共 ${num(bound.capacities)} 升）`,
  ].filter(Boolean);
  if (ways.length === 0) return "能酿酒的酿酒点与能存酒的仓库之间没有任何通道。";
  return rich`每一升酒都${joined(ways, "，或者")}。这个最小割（图中的横杠）最多通过 ${num(volume)} 升，而本方案正好存下这么多。`;
}

function costProof({ groups, lowest, highest, idle }: Bound): Text {
  if (lowest === null || highest === null) return "什么也不酿，费用为零。";
  const within = "每个酿酒点或与水位持平，或在水位之下已满，或在水位之上未开工，互相调剂省不了钱";
  const aside = idle.count > 0 && rich`${breweries(idle)} 到不了任何空位，只能闲置。`;
  if (groups === 1) return rich`水位为 ${num(lowest)} 的组内，${within}。${aside}`;
  return rich`${groups} 个组的水位从 ${num(lowest)} 到 ${num(highest)}；组内${within}。便宜的组也帮不了贵的组：它多酿的酒只能到达已满的仓库。${aside}`;
}

function reason(why: Reason): Text {
  switch (why.kind) {
    case "atCap":
      return "已到上限，不能再多酿。";
    case "noPath":
      return "闲置：它没有通往任何仓库的通道。";
    case "noRoom":
      return rich`闲置：更便宜的酒存完后，${stores(why.stores)} 已没有空位。`;
    case "tooDear":
      return rich`太贵，不开工：第一滴酒的费用就不低于本组水位 ${num(why.level)}。`;
    case "held":
      return rich`停在水位 ${num(why.level)}，因为 ${stores(why.stores)} 已满。`;
  }
}

function verdict(found: Verdict): Text {
  switch (found.kind) {
    case "right":
      return "正确，可以通过评测。";
    case "count":
      return `应有两个值（总量和费用），实际有 ${found.found} 个。`;
    case "unreadable":
      return `“${found.found}”不是非负数。`;
    case "volumeLow":
      return rich`总量少了 ${num(found.by)}：这不是最大流。`;
    case "volumeHigh":
      return rich`总量多了 ${num(found.by)}：存不下这么多。`;
    case "costHigh":
      return rich`总量正确，但费用高了 ${num(found.by)}：还有更省的方案。`;
    case "costLow":
      return rich`总量正确，但费用低了 ${num(found.by)}：不可能有这么省的方案。`;
    case "unreduced":
      return rich`数值正确，但分数没有约分：分子分母应同除以 ${num(found.factor)}。`;
    case "misspelt":
      return `数值正确，但评测要求把“${found.found}”写成 ${found.wanted}。`;
  }
}

const settles = (group: Summary): Text => rich`能全部送达：${num(group.volume)} 升配额都能经通道送达。`;

const splits = (choked: Summary): Text =>
  rich`送不完，要分组：${breweries(choked.breweries)} 受阻，${choked.stores.count === 0 ? "没有通往本组仓库的通道" : rich`配额超过了 ${stores(choked.stores)} 能存的 ${num(choked.volume)} 升`}。`;

export const narration: typeof english = { moment, rise, volumeProof, costProof, reason, verdict, settles, splits };
