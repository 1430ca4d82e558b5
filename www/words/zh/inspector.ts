import type { inspector as english } from "../en/inspector";

export const inspector: typeof english = () => ({
  inspector: {
    title: "查看",
    hint: "点击图中的酿酒点、仓库或通道，可以查看精确值或修改它。",
    clickToChange: "点击后可以修改。",
    costFunction: "费用 a·x² + b·x，x 不超过 c",
    capacity: "容量为 d 升",
    brewery: "酿酒点",
    store: "仓库",
    pipes: "通道",
    quota: "配额",
    sent: "已送出",
    marginalCost: "边际费用",
    holds: "已存",
    full: "已满",
    group: "所在组",
    more: (count) => `… 另有 ${count} 个`,
    flow: "流量",
    remove: "删除",
    addBrewery: "添加酿酒点",
    addStore: "添加仓库",
    connect: "添加或删除通道…",
    pick: { brewery: "点击图中的一个仓库，或输入它的编号。", store: "点击图中的一个酿酒点，或输入它的编号。" },
    number: "编号",
    apply: "应用",
  },
});
