import type { output as english } from "../en/output";
import { rich } from "../parts";

export const output: typeof english = () => ({
  answer: {
    title: "答案",
    litres: () => "升",
    cost: "费用",
    stale: "已过时：这是上一次求解的结果。",
    proven: "✓ 已验证最优",
    why: "为什么是最优的？",
    expected: "粘贴的输出：",
    change: (what, rose, by) =>
      rich`${rose ? "▲" : "▼"} ${what === "cost" ? "费用" : "总量"}${rose ? "增加" : "减少"}了 ${by}。`,
    noChange: "总量和费用都没有变化。",
    check: "检查我的答案",
    output: "你的两行输出",
  },
  algorithm: {
    title: "算法",
    lines: [
      "求出最多能存多少",
      "对每个未确定的组：",
      "  把它的总量灌到同一水位",
      "  沿增广路送酒",
      "  若全部送达：确定",
      "  否则：割出受阻的部分",
      "    并分成两组",
      "把费用加起来",
    ],
  },
  groups: {
    title: "分组",
    all: "全部",
    many: (count) => `${count} 个酿酒点`,
    idle: "闲置",
  },
  supply: { title: "供给曲线（面积即费用）", description: "边际费用随存酒量的变化" },
});
