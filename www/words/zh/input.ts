import type { input as english } from "../en/input";
import type { Terms } from "../terms";

const counted = ({ isDispatch, brewery, store }: Terms, n: number, m: number): string =>
  `${n} ${isDispatch ? "台" : "个"}${brewery}，${m} 个${store}`;

function labels(terms: Terms): ReturnType<typeof english>["labels"] {
  const { isDispatch, store } = terms;
  const [maker, taker] = isDispatch ? ["G", "D"] : ["B", "S"];
  return {
    margin: {
      header: () => "n m",
      brewery: (id) => `${maker}${id}`,
      capacities: () => (isDispatch ? store : "d"),
      store: (id, count) => (isDispatch && count === 1 ? store : `${taker}${id}`),
      paths: (id) => `${maker}${id} →`,
    },
    sizes: (n, m) => counted(terms, n, m),
    cost: (formula, cap) => `${formula}，至多 ${cap}`,
    holds: isDispatch ? "" : "各仓库的容量",
    pathsTo: (m) => `到 ${taker}1${m === 1 ? "" : `–${taker}${m}`} 的通道`,
  };
}

export const input: typeof english = (terms) => ({
  loading: "正在加载求解器…",
  trouble: {
    oldBrowser: "此浏览器版本过旧。本页面需要 Safari 15.4、Chrome 109、Firefox 115 或更新的版本。",
    noWasm: "本页面需要 WebAssembly，但此浏览器不支持或已将其关闭。",
    loadFailed: "求解器加载失败。请检查网络后刷新页面。",
    crashed: "求解器意外停止。文本没有丢失：可以继续编辑或重试。",
    overtaken: "文本先变了，所以你的修改没有生效。请检查文本后再试。",
    unreadableFile: "无法读取此文件",
    lostBy: {
      reload: "浏览器未能保存这段文本，刷新后将会丢失。",
      closing: "浏览器未能保存这段文本，关闭标签页后将会丢失。",
    },
    settingsUnsaved: "浏览器未能保存你的设置。",
    notSetAside: "浏览器未能保存你自己的文本。刷新或离开之前，还可以在“示例”中找回。",
    textGone: "浏览器没有保留此标签页的文本。保留下来的文本在这里或“示例”中。",
    backupGone: "那段文本已不存在：另一个标签页修改了它。",
  },
  instance: {
    title: "输入数据",
    pasteYours: "在这里粘贴输入数据",
    hint: "在此粘贴，或拖入文件",
    waiting: "求解器加载完成后，输入数据会在这里打开。也可以先粘贴另一份。",
    open: "打开…",
    paste: "粘贴",
    pasteByHand: "请直接粘贴，替换选中的文本。",
    invitation: "直接输入，或任选一种方式开始。",
    openFile: "打开文件…",
    anExample: "看一个示例",
    blankStart: "从空白开始",
    solving: "正在求解…",
    settled: (done, all) => `已确定的${terms.brewery}：${done} / ${all}`,
    cancel: "取消",
    cancelled: "已取消。",
    retry: "重新求解",
    size: (n, m, paths) =>
      counted(terms, n, m) + (terms.isDispatch && m === 1 && paths === n ? "" : `，${paths} 条通道`),
  },
  labels: labels(terms),
  judges: {
    within: (judge) => `符合 ${judge} 的数据范围`,
    outsideAll: "超出评测网站的数据范围",
    outsidePromise: "不符合题面的保证",
    explanation: "QOJ 和 BZOJ 是收录本题的评测网站，各有自己的数据范围。无论是否符合，这里的答案都是精确的。",
    outside: (judge, breaches) => `超出 ${judge} 的数据范围：${breaches.join("，")}`,
    promiseBroken: "，但不符合题面对分母大小的保证",
  },
});
