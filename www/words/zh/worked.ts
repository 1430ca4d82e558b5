import type { worked as english } from "../en/worked";
import { lambda } from "../level";
import { formula } from "../parts";
import { phrases, rich } from "./grammar";

export const worked: typeof english = (terms) => {
  const { litres, breweries, stores, make, keep } = phrases(terms);
  const { x } = terms;
  return {
    title: "解题过程",
    problem: terms.isDispatch
      ? "每台机组的出力 P 介于下限和上限之间，费用见下表。求满足负荷的最小费用。不考虑线路和网损。"
      : "每个酿酒点酿 x 升，不得超过上限，费用见下表。运酒不花钱，但只能走通道。先让存下的酒尽量多，再让费用尽量小。",
    asText: "原始文本",
    capacities: terms.isDispatch ? "负荷：" : "仓库容量：",
    columns: {
      brewery: terms.brewery,
      formula: "费用函数",
      minimum: "下限",
      cap: "上限",
      reaches: "通往",
      amount: terms.isDispatch ? "出力（MW）" : "产量（升）",
      marginalCost: "边际费用",
      cost: "费用",
      sends: "去向",
      total: "合计",
    },
    method: (volume) =>
      rich`先不管费用，最大流能${keep} ${litres(volume)}，这就是总量。a·${x}² + b·${x} 的边际费用是 2a·${x} + b，所以水位为 λ 时，一个${terms.brewery}${make} (λ − b)/2a，但不超出它的上下限。每一轮先解出让一组恰好${make}够总量的 λ，再试着把这些配额送出去。`,
    legend: `图中每个容器是一个${terms.brewery}：高度是边际费用，面积是产量。`,
    networkLegend: `图中${terms.wine}从源点 s 出发，经${terms.brewery}和${terms.store}流向汇点 t，边上标的是“流量 / 容量”。`,
    round: (number, group) => rich`第 ${number} 轮：${breweries(group.breweries)} 共${make} ${litres(group.volume)}`,
    idle: `没有什么可${make}的，这一组就此确定。`,
    level: "水位",
    tied: (level, remainder) =>
      rich`${lambda(level)}，正是浅盘的单价。扣去其他${terms.brewery}在此水位的产量，剩下的 ${formula(remainder)} 归这个单价的浅盘。`,
    tiedInNetwork: (level, remainder) =>
      rich`${lambda(level)}，正是某个线性费用的单价。扣去其他${terms.brewery}在此水位的产量，剩下的 ${formula(remainder)} 归这个单价的${terms.brewery}。`,
    linear: "线性费用",
    minimumsAlone: "仅各自的下限就已凑足总量。",
    quotas: "配额",
    standings: { atLevel: "", tied: "浅盘", atCap: "已到上限", atMinimum: "停在下限", dry: "太贵" },
    cut: "割",
    settles: "没有：所有配额都已送达，这一组就此确定。",
    chokes: ({ breweries: who, stores: where }, [quotas, room]) =>
      rich`${breweries(who)} 要送出 ${formula(quotas)}，却${where.count === 0 ? `到不了本组的任何${terms.stores}` : rich`只能到达 ${stores(where)}，容量为 ${formula(room)}`}。`,
    parts: (choked, chokedVolume, rest, restVolume) =>
      rich`所以这一侧在第 ${choked} 轮${make} ${litres(chokedVolume)}，其余的在第 ${rest} 轮${make} ${litres(restVolume)}。`,
    leftOut: (count) => `其余 ${count} 项做法相同，此处从略。`,
    plan: "方案",
    sent: (amount, store) => rich`${amount} 送往 ${store}`,
    answer: (volume, cost) => rich`总量 ${litres(volume)}，最小费用为 ${formula(cost)}。`,
  };
};
