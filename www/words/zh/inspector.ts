import type { ComponentChildren as Text } from "preact";
import type { BreweryReason, Ending, PathReason, StoreReason } from "../../../pkg/gensokyo";
import type { inspector as english } from "../en/inspector";
import { brewery, num, store } from "../parts";
import { phrases, rich } from "./grammar";

export const inspector: typeof english = (terms) => {
  const { litres, breweries, stores, full, make } = phrases(terms);

  function breweryReason(why: BreweryReason): Text {
    switch (why.kind) {
      case "atCap":
        return rich`最终到达上限 ${litres(why.amount)}：${why.level ? rich`此时的边际费用仍不高于所在组的水位 ${num(why.level)}` : "它别无选择"}。`;
      case "noPath":
        return "它没有通道。";
      case "noRoom":
        return rich`最终闲置：更便宜的${terms.wine}送完后，${stores(why.stores)} 已没有空位。`;
      case "tooDear":
        return rich`太贵，不开工：起步的边际费用就不低于本组最终的水位 ${num(why.level)}。`;
      case "atMinimum":
        return rich`最终停在下限 ${litres(why.amount)}：再多${make}的边际费用是 ${num(why.price)}，没有更贵的可以替换。`;
      case "held":
        return rich`最终${make} ${litres(why.amount)}，停在水位 ${num(why.level)}，因为 ${stores(why.stores)} ${full}。`;
    }
  }

  function storeReason(why: StoreReason): Text {
    const more = terms.isDispatch ? "增加负荷" : "扩容";
    switch (why.kind) {
      case "marginal":
        return rich`最终${full}。如果${more}，费用起初按${terms.isDispatch ? "每 MW" : "每升"} ${num(why.rate)} 的速率增加，这是 ${breweries(why.breweries)} 的边际费用${why.isDirect ? "" : "，别处的流量改道过来"}。`;
      case "noPath":
        return `${more}不会带来任何变化：没有通往这里的通道。`;
      case "allAtCap":
        return rich`最终${why.spare === "0" ? full : rich`还差 ${litres(why.spare)}`}。${more}不会带来任何变化：能往这里多送${terms.wine}的${terms.breweries}都已到上限。`;
    }
  }

  function pathReason(why: PathReason, from: number, to: number): Text {
    switch (why.kind) {
      case "carries":
        return rich`${brewery(from)} 最终${make} ${litres(why.made)}，${why.amount === why.made ? "全部" : rich`其中 ${litres(why.amount)}`}走这条通道。`;
      case "nothingMade":
        return rich`最终为空：${brewery(from)} 没有开工。`;
      case "noRoom":
        return rich`最终为空：${store(to)} 的容量为零。`;
      case "filledByOthers":
        return rich`最终为空：${store(to)} 由另一组供满，那一组的${terms.wine}并不更贵。`;
      case "notNeeded":
        return rich`最终为空：${brewery(from)} 的${terms.wine}都走了别的通道，改走这条也省不了钱。`;
    }
  }

  function reason(ending: Ending): Text {
    if (ending.kind === "path") return pathReason(ending.reason, ending.brewery, ending.store);
    return ending.kind === "brewery" ? breweryReason(ending.reason) : storeReason(ending.reason);
  }

  const { x } = terms;
  return {
    inspector: {
      clickToChange: "点击后可以修改",
      reason,
      costFunction: (hasMinimums) =>
        hasMinimums
          ? `费用 a·${x}² + b·${x} + 固定，${x} 在下限与${terms.isDispatch ? "上限" : " c "}之间`
          : `费用 a·${x}² + b·${x}，${x} 不超过 c`,
      capacity: terms.isDispatch ? "负荷为 d MW" : "容量为 d 升",
      letters: { a: "a", b: "b", c: terms.isDispatch ? "上限" : "c", d: "d", min: "下限", fixed: "固定" },
      brewery: terms.brewery,
      store: terms.store,
      paths: "通道",
      made: terms.isDispatch ? "出力" : "产量",
      sent: "已送出",
      marginalCost: "边际费用",
      held: terms.isDispatch ? "已供" : "已存",
      full,
      finalPlan: "最终方案",
      atThisStep: "这一步",
      atThisLevel: "此水位",
      limitsVolume: "限制总量",
      yes: "是",
      no: "否",
      none: "无",
      empty: "空通道：",
      settledIn: "确定于",
      round: (number) => `第 ${number} 轮`,
      more: (count) => `… 另有 ${count} 个`,
      flow: "流量",
      remove: "删除",
      addBrewery: `添加${terms.brewery}`,
      addStore: `添加${terms.store}`,
      building: `从${terms.brewery}拖到${terms.store}即可连接。点击可以修改；点“播放”开始求解。`,
      connect: "添加或删除通道…",
      pick: {
        brewery: `点击图中的一个${terms.store}，或输入它的编号。`,
        store: `点击图中的一个${terms.brewery}，或输入它的编号。`,
      },
      number: "编号",
      apply: "应用",
    },
  };
};
