import type { grid as english } from "../en/grid";

export const grid: typeof english = {
  title: (found, areSlopes) =>
    found === "empty"
      ? "没有找到机组，请在这里输入"
      : `${found === "whole" ? "读取结果" : "目前读到的"}：${areSlopes ? "多发 1 MW 的费用" : "每小时的费用"}`,
  headings: ["× P²", "× P", "固定", "下限 MW", "上限 MW"],
  slopeHeadings: ["", "× P", "常数", "下限 MW", "上限 MW"],
  none: "无",
  add: "+ 机组",
  remove: (name) => `删除 ${name}`,
  count: (count) => `共 ${count} 台`,
  demand: "负荷（MW）",
  meaning: "公式的含义",
  areCosts: "这些是费用",
  areSlopes: "这些是微增率",
  gap: (gap) => (gap.name ? `${gap.name} 的费用还不完整` : "还缺负荷"),
  losses: "文本提到了网损。这里不计网损，所以答案可能与原题不同。",
  use: "使用此表",
  objection: (reason) => `${reason}。`,
  stale: "这是修改表格之前的答案。",
  guess: "这是猜测的，请对照原文核对。",
  setAside: "表格已按文本重新读取，不含你对它的修改。撤销可以找回这些修改。",
  notPasted: {
    headings: "这块内容带有表头。请把它粘贴到文本框里，那里会读取表头。",
    tooWide: "从这一格算起，这块内容比表格宽，所以没有粘贴。",
  },
};
