import type { ComponentChildren as Text } from "preact";
import type { LongNumbers, Suspect, Symptom, Verdict, Worded } from "../../../pkg/gensokyo";
import type { verdict as english } from "../en/verdict";
import { num, rich } from "../parts";

function say({ fact: found }: Worded<Verdict>): Text {
  switch (found.kind) {
    case "right":
      return "正确，可以通过评测。";
    case "count":
      return `应有两个值（总量和费用），实际有 ${found.found} 个。`;
    case "unreadable":
      return `“${found.found}”不是非负数。`;
    case "volumeLow":
      return rich`总量少了 ${num(found.by)}：还可以存下更多。`;
    case "volumeHigh":
      return rich`总量多了 ${num(found.by)}：存不下这么多。`;
    case "costHigh":
      return rich`总量正确，但费用高了 ${num(found.by)}：还有更省的方案。`;
    case "costLow":
      return rich`总量正确，但费用低了 ${num(found.by)}：不可能有这么省的方案。`;
    case "rounded":
      return "费用很接近，但评测要求精确的分数，而不是小数。";
    case "unreduced":
      return rich`数值正确，但分数没有约分：分子分母应同除以 ${num(found.factor)}。`;
    case "misspelt":
      return `数值正确，但评测要求把“${found.found}”写成 ${found.wanted}。`;
  }
}

const SYMPTOMS: Record<Symptom, string> = {
  negative: "输出是负数",
  garbled: "输出里该是数字的地方成了标点，把负数逐位输出时就会这样",
  wild: "输出与答案相差悬殊",
  bloated: "输出的分子分母比正确答案长得多",
};

const LONG_NUMBERS: Record<LongNumbers, string> = {
  answer: "精确的水位或费用",
  widths: "某一组的 Σ 1/2a ",
  corners: "曲线的拐点",
  area: "累加面积时的中间结果",
};

function suspect({ fact: found }: Worded<Suspect>): Text {
  switch (found.kind) {
    case "sum":
      return "你的点都是对的，所以问题很可能出在求和上。";
    case "jumps":
      return rich`少掉的费用恰好等于所有跳跃的费用 ${num(found.cost)}。很可能漏算了 a = 0 的酿酒点在价格 b 处一次加入的酒。`;
    case "division":
      return "很可能是除以零：这里有 a = 0 的酿酒点。";
    case "sign":
      return "输出是负数，而数字又短得不像溢出。很可能是符号写错了，或减法写反了。";
    case "countFirst":
      return "程序先读了数据组数：在样例前加一行“1”，答案就对了。评测只给一组数据，没有组数。";
    case "precision":
      return "很可能是精度不够：相对误差非常小。";
    case "illegal":
      return `评测不会给出这组数据，因为它${found.isWithinLimits ? "不符合题面对分母大小的保证" : "超出了数据范围"}。能通过评测的程序也可能在它上面出错。`;
    case "overflow": {
      const { symptom, outgrown } = found;
      const reasons = [
        SYMPTOMS[symptom],
        outgrown && `${LONG_NUMBERS[outgrown.by]}超出了 ${outgrown.bits} 位整数的范围`,
      ];
      return `很可能是溢出：${reasons.filter(Boolean).join("，而且")}。`;
    }
  }
}

export const verdict: typeof english = {
  check: "检查我的答案",
  output: "你的两行输出",
  noFailingInput: "还没找到出错的数据？",
  rightPlan: (volume, cost) => rich`这是正确的方案：存下 ${num(volume)} 升，费用为 ${num(cost)}。`,
  yoursDiffers: "你的输出与它不同。",
  playToSee: "点“播放”，看这个方案是怎样得到的。",
  say,
  suspect,
};
