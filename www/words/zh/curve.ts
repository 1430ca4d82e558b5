import type { ComponentChildren as Text } from "preact";
import type { Bend, Rise, ShortList } from "../../../pkg/gensokyo";
import { solved } from "../../engine/solution";
import type { curve as english } from "../en/curve";
import { lambda } from "../level";
import { joined, num } from "../parts";
import { phrases, rich } from "./grammar";

export const curve: typeof english = (terms) => {
  const { litres, breweries, stores, full, make, one } = phrases(terms);

  function rise({ level, volume, settled, groups }: Rise, cost: Text): Text {
    const hasBase = solved.value?.outline.hasMinimumsOrFixedCosts;
    return rich`若每多${make}${one}的费用不得超过 ${lambda(level)}，共${make} ${litres(volume)}，费用 ${cost}，即曲线左侧的面积${hasBase && "与下限处的费用之和"}${groups > 1 && `；共 ${groups} 组，已确定 ${settled} 组`}。`;
  }

  /** In brief, more than two are only counted. */
  function bend({ starts, opens, capped, fills }: Bend, isBrief = false): Text {
    const who = (list: ShortList): Text =>
      isBrief && list.count > 2 ? `${list.count} 个${terms.breweries}` : breweries(list);
    const reasons = [
      fills.count > 0 && rich`${stores(fills)} ${full}`,
      capped.count > 0 && rich`${who(capped)} 到达上限`,
      opens.count > 0 && rich`${who(opens)} 开工：跳跃`,
      starts.count > 0 && rich`${who(starts)} 开始上涨`,
    ].filter(Boolean);
    return reasons.length > 0 ? joined(reasons, "；") : "起点";
  }

  return {
    rise,
    toChart: "切换到曲线",
    toVessels: "切换到容器",
    toNetwork: "切换到网络",
    atCorner: (bends) =>
      rich`曲线在此转折：${joined(
        bends.map((it) => bend(it)),
        "；",
      )}。`,
    corners: {
      title: "拐点",
      litres: terms.litres,
      why: "转折的原因",
      bend,
      copy: "复制",
      copying: "正在写出拐点…",
      copied: "已复制所有拐点的精确值。",
      copyFailed: "浏览器不允许复制，已改为把拐点保存成文件。",
    },
    cutLine: { title: (level) => rich`${lambda(level)} 处的割`, hint: "指向某一项，可以看到它来自哪里。" },
    compare: {
      title: "对比我的输出",
      field: "你的程序输出的 λ 和流量",
      example: "lambda = 13/3, flow = 14/3\n4.33333 4.66667",
      none: "没有一行同时含有水位和流量。请每行只输出这两个数，或把它们标为 lambda 和 flow。",
      complete: (points) => `${points} 个点都在曲线上，也没有漏掉拐点。`,
      onCurve: (points) => `${points} 个点都在曲线上。`,
      stray: ({ line, level, volume, right }) =>
        rich`第 ${line} 行不在曲线上：它在 λ = ${level} 处得到 ${volume}，${right ? rich`而那里的流量是 ${num(right.volume)}` : "而水位不会是负数"}。`,
      missed: ({ level, volume }) => rich`漏掉的第一个拐点是 ${lambda(level)}，${litres(volume)}。`,
      unseenJump: (from, to) =>
        rich`但曲线在 ${lambda(from.level)} 处从 ${num(from.volume)} 跳到 ${num(to.volume)}，你的点没有同时给出两端。求和时算上这段跳跃了吗？`,
      addOutput: "在末尾加上你的两行输出，就能一并检查费用。",
      skipped: (first, count) =>
        `没能从这些行读出点：第 ${first.join("、")} 行${count > first.length ? `等 ${count} 行` : ""}。`,
      show: "在图上看",
    },
  };
};
