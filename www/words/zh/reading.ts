import type { ComponentChildren as Text } from "preact";
import type { Feature } from "../../../pkg/gensokyo";
import type { reading as english } from "../en/reading";
import { quoted } from "../generators";
import { joined, rich } from "../parts";
import { FEATURES } from "./reader";

const LISTED = 4;

export function lacking(doubts: { feature: Feature | null }[]): string {
  const features = new Set(doubts.flatMap(({ feature }) => (feature ? [FEATURES[feature]] : [])));
  return features.size > 0 ? `本模型不含${[...features].join("、")}。` : "";
}

const listed = (names: Text[]): Text => [
  joined(names.slice(0, LISTED), "、"),
  names.length > LISTED && ` 等 ${names.length} 项`,
];

export const reading: typeof english = {
  columns: "文本中的各列",
  roles: {
    "?": ["?", "请选择含义"],
    name: ["名称", "name：名称"],
    c2: ["·P²", "c2：P² 的系数"],
    c1: ["·P", "c1：P 的系数"],
    c0: ["固定", "c0：固定费用"],
    Pmin: ["下限", "Pmin：最小出力"],
    Pmax: ["上限", "Pmax：最大出力"],
    cost: ["费用", "cost：关于 P 的费用公式"],
    IC: ["微增率", "IC：关于 P 的微增率公式"],
    price: ["价格", "price：燃料价格，乘在费用上"],
    status: ["状态", "status：1 投运，0 停运"],
    "-": ["–", "不使用"],
  },
  roleOf: (column, heading) => `第 ${column} 列${heading && `（${heading}）`}的含义`,
  inFormula: "在公式中",
  unusedColumns: (unused) =>
    rich`${listed(unused.map(({ heading }) => quoted(heading)))} 列没有用到。${lacking(unused)}`,
  unusedLines: (count, lines) => `有 ${count} 行中标出的内容没有用到。${lacking(lines)}`,
  guess: (it) => {
    if (it.kind === "repeated") return rich`${quoted(it.name)} 出现了两行，两行都已使用。`;
    if (it.kind === "guess") return rich`${quoted(it.heading)} 列被当作 ${it.role}。`;
    if (it.kind === "mark") return rich`${quoted(it.found)} 中的点被读作小数点。`;
    return rich`${quoted(it.name)} 像是合计，${it.isUsed ? "但被当作了机组" : "已略去"}。`;
  },
  placed: (sources) =>
    rich`标出的单元格是根据${listed(sources.map((source) => rich`“${quoted(source, false)}”`))}猜测的。`,
  moreGuesses: (count) => `类似的还有 ${count} 处。`,
  heading: (it) => rich`${quoted(it.text)} 下面的各列被读作 a、b、c。这样对吗？`,
  yes: "对",
  provided: (hasTable) => (hasTable ? "若此表无误，则为最优" : "若读取无误，则为最优"),
};
