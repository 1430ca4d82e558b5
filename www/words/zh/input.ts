import type { input as english } from "../en/input";

export const input: typeof english = () => ({
  trouble: {
    noWasm: "本页面需要 WebAssembly，但此浏览器不支持或已将其关闭。",
    loadFailed: "求解器加载失败。请检查网络后刷新页面。",
    crashed: "求解器意外停止。文本没有丢失：可以继续编辑或重试。",
    unreadableFile: "无法读取此文件",
    unsaved: "浏览器未能保存这段文本，刷新后将会丢失。",
  },
  instance: {
    title: "输入数据",
    hint: "粘贴输入数据，或拖入文件",
    open: "打开…",
    solving: "正在求解…",
    settled: (done, all) => `已确定 ${done} / ${all} 个酿酒点`,
    cancel: "取消",
    cancelled: "已取消。",
    retry: "重新求解",
    readAs: "读入结果",
    size: (n, m, paths) => `${n} 个酿酒点，${m} 个仓库，${paths} 条通道`,
    within: (judges) => `✓ 符合 ${judges.join(" 和 ")} 的数据范围`,
    promiseBroken: (judges) => `但不符合 ${judges.join(" 和 ")} 对分母大小的保证`,
    outside: (judge, breaches) => `超出 ${judge} 的数据范围：${breaches.join("，")}`,
  },
});
