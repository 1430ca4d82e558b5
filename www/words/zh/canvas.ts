// The words that are painted on the picture.
import type { Counted, LakeWords, Words } from "../../../pkg/gensokyo";
import { defaultNames } from "../parts";
import type { Terms } from "../terms";
import { phrases } from "./grammar";

const counted = (text: string, brief: string): Counted => ({ one: text, many: text, brief });

function lakes(terms: Terms): LakeWords {
  const { full } = phrases(terms);
  return {
    breweries: counted(`{} 个${terms.breweries}`, terms.breweries),
    stores: counted(`{} 个${terms.stores}`, terms.stores),
    groups: counted("{} 个小组", "小组"),
    atCap: counted("{} 个已到上限", "到上限"),
    atLevel: counted("{} 个与水位齐平", "齐水位"),
    atMinimum: counted("{} 个停在下限", "在下限"),
    tooDear: counted("{} 个太贵", "太贵"),
    allFull: counted(`{} 个${terms.stores}，全部${full}`, `全部${full}`),
    someFull: [`{} 个${terms.stores}${full}（共 {} 个）`, `${full} {}，共 {}`],
    partlySent: ["↓ 已送出 {}，共 {}", "↓ {}，共 {}"],
    toBeSent: ["{}，轮到时重新送", "待送 {}"],
    choked: [`{} 个受阻：它们的${terms.stores}都${full}`, "{} 个受阻"],
    leftOut: ["上限为 0 或没有通道，未画出：{}", "{} 未画出"],
    both: "{}、{}",
  };
}

export const canvas = (terms: Terms): Words => ({
  axis: "边际费用",
  logAxis: "边际费用（对数）",
  raisedAxis: "边际费用（纵轴不从 0 开始）",
  notToScale: "面积未按比例",
  pathsHidden: "部分通道未画出",
  litres: `{} ${terms.unit}`,
  cost: "费用",
  bound: ["只是下界：没有考虑通道", "不计通道"],
  group: "本组",
  pale: "浅色：尚未送出",
  breweries: terms.breweries,
  stores: terms.stores,
  sinks: ["↓ 让出送不出去的 {}", "↓ 少 {}"],
  rises: [`↑ 改由这边多${phrases(terms).make} {}`, "↑ 多 {}"],
  oldLevel: "分组前的水位",
  fitting: "最大总量",
  probing: "最大流",
  routing: "运送中",
  waiting: "等待",
  settled: "已确定",
  idle: "闲置",
  rising: "上涨中",
  choked: "受阻",
  cap: "上限 {}",
  atCap: "{} · 上限",
  atMinimum: "{} · 下限",
  tooDear: "太贵",
  noPaths: "无通道",
  full: `{} · ${phrases(terms).full}`,
  heldOf: "{}（共 {}）",
  x: terms.x,
  volumeAxis: `最大流（${terms.litres}）`,
  levelAxis: "水位 λ",
  demandAxis: "负荷（MW）",
  outputAxis: "出力（MW）",
  lens: "放大",
  lakes: lakes(terms),
  network: {
    ofCap: "送出 / 上限",
    ofQuota: "送出 / 配额",
    ofWant: terms.isDispatch ? "送出 / 意愿出力" : "送出 / 意愿产量",
    atLevel: "{}（{}）",
    unlimited: "通道容量不限",
    ofRoom: terms.isDispatch ? "供出 / 负荷" : "存入 / 容量",
    undo: "退流 {}",
    flow: "流量 {}",
    cutIsFlow: "割 {} = 流量 {}",
    others: "另 {} 个",
    onlyGroup: "只画出当前这一组",
    onlySome: "只画出几个，其余合并显示",
    onlyGroups: "每一行是一个组，合并显示",
    onlyPath: "只画出增广路及其相邻的点",
    onlyNeighbours: "只画出选中的点及其相邻的点",
  },
  ...defaultNames(),
});
