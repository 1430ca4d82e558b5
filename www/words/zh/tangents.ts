import type { ComponentChildren as Text } from "preact";
import type { TangentsMoment } from "../../../pkg/gensokyo";
import { lambda } from "../level";
import { formula, joined, type MethodWords, num, type OfKind } from "../parts";
import { tangentsLine } from "../pseudocode";
import type { Terms } from "../terms";
import { phrases, rich } from "./grammar";

export function tangents(terms: Terms): MethodWords<TangentsMoment> {
  const { litres, breweries, stores, full, make, one } = phrases(terms);

  function probe({ at, point, line, stores: choked, rising, pathless }: OfKind<TangentsMoment, "probe">): Text {
    const place = { start: "下端", end: "上端", meeting: "交点" }[at];
    const parts = [
      choked.count > 0 && rich`${stores(choked)} ${full}`,
      rising.count > 0 ? rich`${breweries(rising)} 仍随 λ 上涨` : "没有谁再随 λ 上涨",
    ];
    return rich`在${place} ${lambda(point.level)} 试探：最大流为 ${litres(point.volume)}。它的最小割中，${joined(parts.filter(Boolean), "，")}，得到直线 ${formula(line)}。${pathless.count > 0 && rich`${breweries(pathless)} 没有通道，只在意愿${terms.isDispatch ? "出力" : "产量"}为 0 时才算在内。`}`;
  }

  function stretch({ from, to, opened, unable, isLast }: OfKind<TangentsMoment, "stretch">): Text {
    const opening =
      opened.count > 0
        ? rich`${breweries(opened)} 在 ${lambda(from)} 开工`
        : rich`${breweries(unable)} 的上限没有余量，所以在 ${lambda(from)} 没有人开工`;
    if (from === to) return rich`${opening}，这也是最高的盖，所以再试探一次就够了。`;
    return rich`${opening}。从这里到${isLast && "最高的盖"} ${num(to)} 没有别人开工，所以流量只会越涨越慢。`;
  }

  function straight({ from, to, line, isOneLine }: OfKind<TangentsMoment, "straight">): Text {
    const growth = from.volume === to.volume ? "不再增加" : rich`从 ${num(from.volume)} 增加到 ${litres(to.volume)}`;
    return rich`${lambda(from.level)} 和 ${num(to.level)} 处的割${isOneLine ? "给出同一条直线" : "给出的直线只在端点相交"}，所以这之间流量就沿着 ${formula(line)}，${growth}。`;
  }

  function corner({ point, filled, stopped, capped }: OfKind<TangentsMoment, "corner">): Text {
    const reasons = [
      filled.count > 0 && rich`${stores(filled)} ${full}`,
      stopped.count > 0 && rich`${breweries(stopped)} 不再上涨`,
      capped.count > 0 && rich`${breweries(capped)} 到达上限`,
    ];
    return rich`两条直线交于 ${lambda(point.level)}，预计 ${litres(point.volume)}。那里的最大流正好是这么多，所以这是一个拐点：${joined(reasons.filter(Boolean), "，")}。`;
  }

  function moment(now: TangentsMoment): Text {
    switch (now.kind) {
      case "start":
        return `让所有${terms.breweries}共用一个逐渐升高的水位 λ，各自按这个水位来${make}，再用最大流求出能送达多少。点击“播放”，画出流量随 λ 的变化，由此得到费用。`;
      case "stretch":
        return stretch(now);
      case "probe":
        return probe(now);
      case "jump":
        return rich`${breweries(now.opened)} 每${make}${one}的费用都是 ${num(now.level)}，所以流量在这个水位从 ${num(now.from)} 跳到 ${litres(now.to)}，全按这一个价计费。`;
      case "straight":
        return straight(now);
      case "plain":
        return rich`连续 ${now.count} 段都只需试探两端：流量沿着一条直线，只在段与段之间转折。到 ${lambda(now.to.level)} 时为 ${litres(now.to.volume)}。`;
      case "meet":
        return rich`流量不会超过 ${formula(now.lower)}，也不会超过 ${formula(now.higher)}。两条直线交于 ${lambda(now.point.level)}，预计 ${litres(now.point.volume)}，就在那里试探。`;
      case "corner":
        return corner(now);
      case "miss":
        return rich`落空了：在 ${lambda(now.point.level)} 处两条直线预计 ${litres(now.promised)}，最大流却只有 ${num(now.point.volume)}。它的割是一条新直线 ${formula(now.line)}，于是先做下半段，再做上半段。`;
      case "done":
        return rich`完成：共试探 ${now.probes} 次，总量 ${litres(now.volume)}。曲线左侧的面积${now.atMinimums && rich`，再计入下限处的费用和固定费用（共 ${num(now.atMinimums)}），`}就是最小费用 ${num(now.cost)}。`;
    }
  }

  return {
    name: "切线法",
    lines: [
      "在相邻的两个 b 之间：",
      "  在两端各求一个最小割",
      "  流量比之前多：跳跃",
      "  每个割是关于 λ 的直线",
      "  在两条直线的交点试探",
      "  若流量在直线上：拐点",
      "  否则：得到新直线，两边分治",
      "把面积加起来",
    ],
    lineOf: tangentsLine,
    moment,
    chapter: (number, count) => `第 ${number}${count ? ` / ${count}` : ""} 段`,
    previousChapter: "上一段",
    nextChapter: "下一段",
    everyStep: "每次试探",
  };
}
