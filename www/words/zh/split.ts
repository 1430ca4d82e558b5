import type { ComponentChildren as Text } from "preact";
import type { SplitMoment, Summary } from "../../../pkg/gensokyo";
import { brewery, joined, type MethodWords, num, type OfKind, shiftsIn, store } from "../parts";
import { splitLine } from "../pseudocode";
import type { Terms } from "../terms";
import { phrases, rich } from "./grammar";

export function split(terms: Terms): MethodWords<SplitMoment> {
  const { litres, breweries, alsoChoked, stores, full, make, keep } = phrases(terms);
  const levelOf = (group: Summary): Text => num(group.level ?? "0");

  function pour({ group, atCap, dry, atMinimum, tied, isBound, startsWaiting }: OfKind<SplitMoment, "pour">): Text {
    const waits = startsWaiting && `另一边先等着，${terms.isDispatch ? "供电撤回" : "仓库清空"}，轮到它时再重新送。`;
    if (group.level === "0" && atMinimum.count > 0)
      return rich`${breweries(group.breweries)} 的下限加起来正好是 ${litres(group.volume)}，谁也不必多${make}。${waits}`;
    if (group.breweries.count === 1) {
      return rich`这一组只有 ${breweries(group.breweries)}，${litres(group.volume)}全由它来${make}，边际费用达到 ${levelOf(group)}。${waits}`;
    }
    const remarks = [
      atCap.count > 0 && rich`${breweries(atCap)} 已到上限`,
      tied.count > 0 && rich`${breweries(tied)} 恰好是这个价，承担余下的部分`,
      atMinimum.count > 0 && rich`${breweries(atMinimum)} 停在下限`,
      dry.count > 0 && rich`${breweries(dry)} 太贵，不开工`,
    ].filter(Boolean);
    return rich`${!terms.isDispatch && "先不管通道，"}${make} ${litres(group.volume)}最省的办法是把全组灌到同一个边际费用 ${levelOf(group)}${remarks.length > 0 && rich`：${joined(remarks, "；")}`}。${waits || (isBound && "这样算出的费用只是下界。")}`;
  }

  function augment({ amount, unsent, room, source, sink, hops, hopCount }: OfKind<SplitMoment, "augment">): Text {
    const opening = rich`${brewery(source)} 还有 ${litres(unsent)}没送出`;
    if (hopCount === 1) {
      const where =
        amount !== unsent
          ? "那里只容得下这么多"
          : amount === room
            ? `那里现在${full}`
            : rich`那里原本还差 ${litres(room)}`;
      return rich`${opening}，${amount === unsent ? "全部" : rich`把其中 ${litres(amount)}`}直接送到 ${store(sink)}，${where}。`;
    }
    const [first, blocked] = [hops[0], rich`${opening}，而它的${terms.stores}都${full}`];
    if (!first)
      return rich`${blocked}，于是另外 ${(hopCount - 1) / 2} 个${terms.breweries}依次各改送 ${litres(amount)}，最后用上 ${store(sink)} 的空位。`;
    const shifts = shiftsIn(hops).map(
      ({ by, from, to }) => rich`${brewery(by)} 把 ${litres(amount)}从 ${store(from)} 改送到 ${store(to)}`,
    );
    return rich`${blocked}，于是它向 ${store(first.store)} 送 ${litres(amount)}，同时 ${joined(shifts, "，")}，腾出位置。`;
  }

  function direct({ count, sent, unsent, stuck }: OfKind<SplitMoment, "direct">): Text {
    const opening = rich`各${terms.brewery}先尽量直接送往${terms.store}：${count} 次直送共送出 ${litres(sent)}`;
    return unsent === "0"
      ? rich`${opening}，全部送达。`
      : rich`${opening}。${breweries(stuck)} 还剩 ${litres(unsent)}，直接相连的${terms.stores}都${full}。`;
  }

  function cut({ unsent, choked }: OfKind<SplitMoment, "cut">): Text {
    if (choked.withPaths.count === 0)
      return rich`有 ${litres(unsent)}送不出去：${breweries(choked.breweries)} 没有通道。`;
    const why =
      choked.stores.count === 0
        ? `到不了本组的任何${terms.store}`
        : rich`只能到 ${stores(choked.stores)}，而那里${full}`;
    return rich`有 ${litres(unsent)}送不出去：${breweries(choked.withPaths)} 受阻，没送出的${terms.wine}${why}。${alsoChoked(choked.pathless)}`;
  }

  function part({ unsent, choked, rest, isFirst }: OfKind<SplitMoment, "split">): Text {
    const share = choked.volume === "0" ? `无${terms.wine}可${make}` : rich`只留下送得出去的 ${litres(choked.volume)}`;
    if (isFirst)
      return rich`${breweries(choked.breweries)} 分出去，${share}；没送出的 ${litres(unsent)}改由其余的${terms.breweries}来${make}。两边从此不再往来：受阻的一边没有通道通向对方的${terms.stores}，而它自己的${terms.wine}又更便宜。`;
    return rich`${breweries(choked.breweries)} 分出去，${share}。没送出的 ${litres(unsent)}转给其余的${terms.breweries}，它们共要${make} ${litres(rest.volume)}；两边再各自灌平。`;
  }

  function settle({ group }: OfKind<SplitMoment, "settle">): Text {
    if (group.withPaths.count === 0) return rich`${breweries(group.breweries)} 没有通道，只能闲置。`;
    if (group.level === null)
      return rich`${breweries(group.breweries)} 没有既能${make}又能送达的${terms.wine}，这一组闲置。`;
    return rich`${terms.wine}已全部送达，${breweries(group.breweries)} 就此确定：共 ${litres(group.volume)}，水位 ${levelOf(group)}，没有更省的分法。`;
  }

  function moment(now: SplitMoment): Text {
    switch (now.kind) {
      case "start":
        return `点“播放”，看如何用最小的费用${terms.isDispatch ? "满足负荷" : "存下最多的酒"}。`;
      case "fit":
        return rich`先不管费用：每个${terms.brewery}最多可以${make}到上限，上限合计 ${litres(now.caps)}，最大流能${keep} ${litres(now.volume)}，这就是要${make}的总量。`;
      case "pour":
        return pour(now);
      case "augment":
        return augment(now);
      case "direct":
        return direct(now);
      case "rerouted":
        return rich`再用同样的办法改道 ${now.count} 次，${now.unsent === "0" ? "全部送达" : rich`最后的 ${litres(now.unsent)}再也找不到空位`}。`;
      case "cut":
        return cut(now);
      case "split":
        return part(now);
      case "settle":
        return settle(now);
      case "done":
        return rich`完成：${now.groups > 0 && `${now.groups} 个组`}共${keep} ${litres(now.volume)}，最小费用为 ${num(now.cost)}。`;
    }
  }

  return {
    name: "灌注与分组",
    lines: [
      "求出最大总量",
      "对每个未确定的组：",
      "  把它的总量灌到同一水位",
      `  沿增广路送${terms.wine}`,
      "  若全部送达：确定",
      "  否则：割出受阻的部分",
      "    并分成两组",
      "把费用加起来",
    ],
    lineOf: splitLine,
    moment,
    chapter: (number, count) => `第 ${number}${count ? ` / ${count}` : ""} 轮`,
    previousChapter: "上一轮",
    nextChapter: "下一轮",
    everyStep: "每条增广路",
  };
}
