import type { ComponentChildren as Text } from "preact";
import type { Bound, Share, ShortList } from "../../../pkg/gensokyo";
import type { proof as english } from "../en/proof";
import { isListed, joined, num } from "../parts";
import { phrases, rich } from "./grammar";

export const proof: typeof english = (terms) => {
  const { litres, breweries, stores, full, make, keep } = phrases(terms);

  /** By the shorter list, of those in it or of the others. */
  function share({ these, others }: Share, named: (list: ShortList) => Text, kind: string): Text {
    if (others.count >= these.count || !isListed(others)) return rich` ${named(these)}`;
    if (others.count > 0) return rich`除 ${named(others)} 以外的${kind}`;
    return isListed(these) ? rich` ${named(these)}` : `各${kind}`;
  }

  function volume(bound: Bound, total: string): Text {
    const ways = [
      bound.breweries.these.count > 0 &&
        rich`出自${share(bound.breweries, breweries, terms.breweries)}（上限共 ${litres(bound.caps)}）`,
      bound.stores.these.count > 0 &&
        rich`送入${share(bound.stores, stores, terms.stores)}（容量共 ${litres(bound.capacities)}）`,
    ].filter(Boolean);
    if (ways.length === 0)
      return `能${make}${terms.wine}的${terms.breweries}与能接收的${terms.stores}之间没有任何通道。`;
    return rich`所有的${terms.wine}${ways.length > 1 ? "要么" : "都"}${joined(ways, "，要么")}。这个最小割（图中已标出）最多通过 ${litres(total)}，而本方案正好${keep}这么多。`;
  }

  function cost({ groups, lowest, highest, idle, pathless, hasMinimums, isAllMinimums }: Bound): Text {
    if (isAllMinimums) return `各${terms.brewery}的下限加起来正好是总量，所以都停在下限，没有别的选择。`;
    if (lowest === null || highest === null) return `什么也不${make}，没有别的选择。`;
    const within = `每个${terms.brewery}或与水位持平，或在水位之下已到上限，或在水位之上${hasMinimums ? "停在下限" : "未开工"}，互相调剂省不了钱`;
    const aside = [
      idle.count > 0 && rich`${breweries(idle)} 到不了任何空位，只能闲置。`,
      pathless.count > 0 && rich`${breweries(pathless)} 没有通道。`,
    ];
    if (groups === 1) return rich`水位为 ${num(lowest)} 的组内，${within}。${aside}`;
    return rich`${groups} 个组的水位从 ${num(lowest)} 到 ${num(highest)}；组内${within}。便宜的组也帮不了贵的组：它多${make}的${terms.wine}只能到达${full}的${terms.stores}。${aside}`;
  }

  return {
    volumeLead: "不能更多。",
    costLead: "不能更省。",
    seeTable: "具体是哪些，见表格的“限制总量”一列。",
    volume,
    cost,
  };
};
