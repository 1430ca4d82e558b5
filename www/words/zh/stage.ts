import type { stage as english } from "../en/stage";
import type { Terms } from "../terms";
import { canvas } from "./canvas";
import { phrases } from "./grammar";

const height = (terms: Terms): string =>
  `高度是多${phrases(terms).make}${phrases(terms).one}的费用，液面持平时的高度记作 λ。`;

export const stage: typeof english = (terms) => ({
  picture: {
    description: `${terms.breweries}、通道与${terms.stores}。用上下方向键逐个查看；表格中有相同的数值。`,
    views: { rising: "水位上涨", proof: "证明" },
    tooLarge: (name, most) =>
      `${name}最多支持 ${most} 个${terms.breweries}和 ${most} 个${terms.stores}。命令行没有这个限制。`,
    table: "表格",
    network: "网络",
    reading: {
      toScale: `每个容器是一个${terms.brewery}：面积是${terms.isDispatch ? "出力" : "升数"}，${height(terms)}`,
      notToScale: `每个容器是一个${terms.brewery}：${height(terms)}`,
      network: `${terms.wine}从源点 s 出发，经${terms.brewery}和${terms.store}流向汇点 t，边上标的是“流量 / 容量”。`,
    },
    zoomIn: "放大",
    zoomOut: "缩小",
    fit: "全图",
    follow: "跟随",
    followHint: "让当前组充满视野",
    stale: "上一次求解的数据",
    words: canvas(terms),
  },
  find: {
    label: "查找",
    hint: terms.isDispatch ? "查找 G17 或名称" : "查找 B17、S3、第2轮",
    nothing: (query) => `找不到“${query}”。请输入名称，或 ${terms.isDispatch ? "G1" : "B1、S1、第1轮"} 这样的编号。`,
  },
  transport: {
    first: "第一步",
    previous: "上一步",
    play: "播放",
    pause: "暂停",
    next: "下一步",
    last: "最后一步",
    speed: "速度",
    step: "步骤",
    level: "水位 λ",
    typedLevel: "输入水位",
    notALevel: "请输入 4、4.5 或 13/3 这样的数。",
    working: "计算中…",
    position: (step, steps) => `第 ${step}${steps === null ? "" : ` / ${steps}`} 步`,
  },
  table: {
    title: "最终方案与这一步的状态",
    given: "已知",
    kinds: { brewery: terms.breweries, store: terms.stores },
    earlier: "上一页",
    later: "下一页",
    rows: (first, last, count) => `${first}–${last}，共 ${count}`,
  },
});
