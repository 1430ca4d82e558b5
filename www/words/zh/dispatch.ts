import type { ComponentChildren as Text } from "preact";
import type { Appraisal, Misread, Schedule, ShortList } from "../../../pkg/gensokyo";
import { countOf } from "../../engine/solution";
import type { dispatch as english } from "../en/dispatch";
import { level, levels } from "../generators";
import { brewery, isListed, joined, num, rich } from "../parts";
import { TERMS } from "../terms";
import { phrases } from "./grammar";

const { breweries } = phrases(TERMS.zh.dispatch);
/** With the space that a name takes before a Chinese character. */
const subject = (list: ShortList): Text => [breweries(list), isListed(list) && " "];

function limits({ atMaximum, atMinimum }: Schedule): Text {
  const clause = (list: ShortList, limit: string): Text[] =>
    list.count > 0 ? [rich`${subject(list)}处于${limit}`] : [];
  const clauses = [...clause(atMaximum, "上限"), ...clause(atMinimum, "下限")];
  return clauses.length > 0 ? joined(clauses, "，") : "只有上下限相等的机组受到限制";
}

function withSetters(now: Schedule): Text {
  const { setters, takers, tied, doSettersTake } = now;
  const isAlone = setters.count === 1;
  const run = isAlone ? "决定价格" : "按同一边际费用运行";
  return [
    setters.count === countOf("brewery")
      ? rich`没有机组到达限值，所以${isAlone ? [" ", subject(setters)] : "全部机组"}${run}`
      : rich`${limits(now)}。${subject(setters)}${run}`,
    doSettersTake ? `，并${isAlone ? "承担" : "分担"}下一个 MW。` : "。",
    !doSettersTake && takers.count > 0 && rich`下一个 MW 由 ${subject(takers)}承担。`,
    tied.count > 1 && rich`${subject(tied)}的费用相同，它们之间怎么分都一样。`,
  ];
}

function atLimits({ last, next, takers }: Schedule): Text {
  if (!next) return `所有机组${last ? "都处于上限" : "的出力都是固定的"}，不能再多发了。`;
  const from = rich`下一个 MW 由 ${subject(takers)}承担`;
  if (!last) return rich`所有机组都处于下限。${from}，从 ${level(next)} 起。`;
  if (last === next) return rich`所有机组都处于限值。${from}。`;
  return rich`所有机组都处于限值，所以 λ 从 ${num(last)} 跳到 ${num(next)}：${from}。`;
}

function misread(cause: Misread): Text {
  switch (cause.kind) {
    case "word":
      return `“${cause.word}”既不是数字，也不是写在数字前的机组名。`;
    case "negative":
      return `出力 ${cause.word} 低于任何下限。`;
    case "tooLong":
      return "这些数太长，无法检查。请舍入成小数。";
    case "twice":
      return rich`${brewery(cause.id)} 有两个出力。`;
    case "count":
      return `这里有 ${cause.found} 个出力，而机组有 ${cause.wanted} 台。`;
  }
}

function price({ last, next }: Pick<Schedule, "last" | "next">): Text {
  if (last && next && last !== next) return levels(rich`λ 介于 ${num(last)} 和 ${num(next)} 之间`);
  const only = last ?? next;
  return only && level(only);
}

function appraisal(found: Appraisal): Text {
  switch (found.kind) {
    case "misread":
      return misread(found.cause);
    case "breaksLimit":
      return [
        rich`${brewery(found.id)} ${found.isOver ? "超过了上限" : "低于下限"} ${num(found.limit)} MW`,
        found.others > 0 ? `，另有 ${found.others} 台机组也越限。` : "。",
      ];
    case "missesDemand":
      return rich`你的出力合计 ${num(found.total)} MW，比负荷${found.isOver ? "多" : "少"} ${num(found.by)} MW。`;
    case "best":
      return found.isRounded
        ? "按你所写的位数，这就是最优出力。"
        : "这组出力是最优的：在任何两台机组之间调剂出力都省不了钱。";
    case "wrongPrice":
      return rich`出力是最优的，但此时 ${price(found)}，而不是 ${num(found.typed)}。`;
    case "dearer": {
      const { from, to, amount, saves, marginalCosts } = found.trade;
      return [
        rich`你的费用是 ${num(found.cost)}，每小时比最优多 ${num(found.by)}。`,
        rich`把 ${num(amount)} MW 从 ${brewery(from)} 移给 ${brewery(to)} 可省 ${num(saves)}：`,
        rich`两者的边际费用是 ${num(marginalCosts[0])} 和 ${num(marginalCosts[1])}。`,
      ];
    }
  }
}

export const dispatch: typeof english = {
  name: "调度",
  stepByStep: "逐步演示",
  description: "画成容器的机组，以及 λ 和出力随负荷的变化。",
  demand: "负荷",
  typedDemand: "所需的 MW 数",
  notADemand: "请输入 MW 数，例如 850 或 412.5。",
  belowMinimums: (least) => `各机组的下限合计已有 ${least} MW。`,
  schedule: "出力表",
  generator: "机组",
  marginalCost: "边际费用",
  cost: "费用",
  standing: "状态",
  standings: { setsPrice: "决定价格", atMaximum: "处于上限", atMinimum: "处于下限", fixed: "上下限相等" },
  running: (output, marginalCost) => `${output} MW，边际费用 ${marginalCost}`,
  more: (count, left) => (count < left ? `再显示 ${count} 台（还有 ${left} 台）` : `显示其余 ${left} 台`),
  fractions: "显示分数",
  decimals: "显示小数",
  anHour: "/ 小时",
  price,
  sentence: (now) =>
    now.short
      ? rich`所有机组都处于上限，共 ${num(now.volume)} MW，还有 ${num(now.short)} MW 的负荷无法满足。`
      : rich`负荷为 ${num(now.volume)} MW 时，${now.setters.count > 0 ? withSetters(now) : atLimits(now)}`,
  yourOutputs: "你的出力",
  outputsHint: (isRanked) =>
    `你的出力（MW）：按${isRanked ? "文本中" : ""}机组的顺序写，或各写在机组名之后。可以再加上 λ = …`,
  appraisal,
};
