// What the failures share. The English is in src/judge/causes/.
import type { Condition, Measure, Pattern, Sign, Simpler, WideNumber } from "../../../../pkg/gensokyo";
import type { causes as english } from "../../en/testing/causes";
import { rich, strong } from "../../parts";

/** The condition, and where in a program to look. */
type Entry = [condition: string, advice: string];

const EMPTY = "请检查怎样处理装不了酒的酿酒点或仓库，以及总量为 0 的组。";
const SIDES = "请检查有没有把 n 和 m 写反。";
const PANS = "请检查水位恰好等于某个 b 的情形。这时 a = 0 的酿酒点只分担还缺的部分。";
const SPLIT = "请检查配额送不完时的处理：两边各分到哪些酿酒点、仓库和多少总量，上一次最大流留下的状态有没有清空。";
const FRACTIONS = "请检查是否只按整升分配，以及分数的还原、相加和约分。";
const ARRAYS = "请检查数组大小，以及源点或汇点的编号是否与别的点重复。";
const SUM = "请检查求公分母、累加和输出费用所用的类型。其中可能有溢出，或丢失精度。";

const SIGNS: Record<Sign, Entry> = {
  noWine: ["一点酒也存不下", "请检查最大流为 0 时的处理。这时答案是 0 和 0/1。"],
  zeroA: ["有酿酒点的 a = 0", "请检查每一处除以 a 的地方。"],
  zeroB: ["有酿酒点的 b = 0", "请检查二分水位的下界，以及判断 b > 0 的地方。"],
  zeroC: ["有酿酒点的 c = 0", EMPTY],
  zeroD: ["有仓库的 d = 0", EMPTY],
  pathlessBrewery: ["有酿酒点没有通道", EMPTY],
  pathlessStore: ["有仓库没有通道", EMPTY],
  moreBreweries: ["酿酒点多于仓库", SIDES],
  moreStores: ["仓库多于酿酒点", SIDES],
  unequalSides: ["n 与 m 不相等", SIDES],
  equalFloors: ["两个酿酒点的 b 相同", "请检查怎样处理相同的 b，例如排序和去重。"],
  panUsed: ["a = 0 的酿酒点酿了酒", "请检查这种酿酒点的费用怎样计算。它的每一升酒价格都是 b。"],
  panPartlyFull: ["a = 0 的酿酒点只需酿上限的一部分", PANS],
  tiedPans: ["两个 a = 0 的酿酒点恰好都在水位上", PANS],
  capStops: ["有酿酒点被上限挡住", "请检查酿酒点在某个水位的意愿产量。它是 (λ − b) / (2a)，但不能超过 c。"],
  floorAboveLevel: ["有酿酒点的 b 高于水位", "请检查酿酒点在某个水位的意愿产量。它是 (λ − b) / (2a)，但不能小于 0。"],
  competition: ["要按费用决定各酿酒点酿多少", "请检查怎样分配总量、怎样累加费用。应当持平的是 2a·x + b。"],
  backwardHop: ["求最大流或它的割需要走反向边", "请检查最大流的反向边。增广和求割时，都要能沿着有酒的通道往回走。"],
  split: ["通道迫使酿酒点分组", SPLIT],
  chokedTogether: [
    "两个或更多酿酒点一起受阻",
    "请检查哪些酿酒点算作受阻。残量网络中源点能到达的都算，即使它已经送完了配额。",
  ],
  severalSplits: ["需要不止一次分组", SPLIT],
  idleGroup: ["分出的某一组不需要酿酒", EMPTY],
  wholeCost: ["费用是整数", "请检查费用的输出。整数也要写 /1。"],
  fractionalCost: ["费用不是整数", FRACTIONS],
  fractionalAmount: ["有酿酒点的产量不是整数", FRACTIONS],
};

/** `{}` stands for the bound. */
const MEASURES: Record<Measure, Entry> = {
  breweries: ["酿酒点不少于 {} 个", ARRAYS],
  stores: ["仓库不少于 {} 个", ARRAYS],
  nodes: ["n + m 不小于 {}", ARRAYS],
  paths: ["通道不少于 {} 条", "请检查边数组的大小。每条通道、每个酿酒点和仓库都需要一条边及其反向边。"],
  value: [
    "a、b、c、d 中有不小于 {} 的值",
    "请检查有没有哪个上界是按小数据设的。BZOJ 的数值不超过 3，而 QOJ 可达 300。",
  ],
  level: ["水位达到 {}", "请检查二分水位的上界。水位最高可达 b + 2a·c。"],
  volume: ["总量不少于 {} 升", "请检查表示无穷大容量的常数，以及存放流量的类型。"],
};

const WIDE_NUMBERS: Record<WideNumber, Entry> = {
  cost: ["费用的分子超过 {} 个二进制位", SUM],
  sum: ["约分前的费用之和超过 {} 个二进制位", SUM],
  working: [
    "中间结果的精确分数超过 {} 个二进制位",
    "这说明很可能是溢出，或精度不够。两个分数相加或相乘，位数也会相加，而题面的保证只针对最终的产量。",
  ],
};

const SIMPLER: Record<Simpler, string> = {
  noCaps: "不考虑上限",
  noPaths: "每个酿酒点都通向每个仓库",
  halfSlope: "按 a·x + b 而不是 2a·x + b 灌平",
};

function entryOf(condition: Condition): Entry {
  if (condition.kind === "has") return SIGNS[condition.sign];
  const [[text, advice], bound] =
    condition.kind === "atLeast"
      ? [MEASURES[condition.measure], condition.least]
      : [WIDE_NUMBERS[condition.number], condition.bits];
  return [text.replace("{}", String(bound)), advice];
}

function example({ condition, sighting }: Pattern): string | null {
  if (condition.kind !== "has" || !sighting) return null;
  const [names, { level }] = [sighting.breweries.map((id) => `B${id}`), sighting];
  const examples: Partial<Record<Sign, string>> = {
    capStops: `这里 ${names[0]} 停在了上限，低于水位 ${level}。`,
    floorAboveLevel: `这里水位为 ${level} 时，${names[0]} 不酿酒。`,
    panPartlyFull: `这里水位为 ${level} 时，${names[0]} 只装了一部分。`,
    tiedPans: `这里 ${names.join(" 和 ")} 恰好都在水位 ${level} 上。`,
    chokedTogether: `这里灌注到水位 ${level} 之后，${names.join(" 和 ")} 都受阻。`,
  };
  return examples[condition.sign] ?? null;
}

export const causes: typeof english = {
  onlyWhere: (condition) => rich`只在这种情形下出错：${strong(condition)}。`,
  condition: (condition) => entryOf(condition)[0],
  advice: (condition) => entryOf(condition)[1],
  example,
  such: "这种数据",
  others: "其余数据",
  fail: (failed, count) => `${count} 组中 ${failed} 组出错`,
  read: "阅读题解",
  resemblance: ({ problem, matches, compared }) =>
    rich`在前 ${compared} 个错误答案中，有 ${matches} 个的费用恰好是${strong(SIMPLER[problem.fact])}时的费用。`,
  cutShort: "还没有查完原因，测试就结束了。",
  noPattern: "没有找到出错数据的共同点，所以下面这组数据是最好的线索。",
  neverPrints: "程序在任何数据上都没有输出。",
  neverEnds: "程序在任何数据上都没有结束，连最小的也不例外。请检查有没有死循环。",
};
