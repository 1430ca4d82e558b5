import type { help as english } from "../en/help";

export const help: typeof english = ({ isDispatch, brewery, store, wine }) => ({
  button: "帮助",
  pictureTitle: "图示",
  picture: {
    vessel: `每个容器代表一个${brewery}：底在 b，盖在 b + 2a·${isDispatch ? "Pmax" : "c"}。高度是边际费用，面积是${isDispatch ? "出力" : "升数"}（图上注明未按比例时除外）。没画盖的容器一直延伸到图外。`,
    pan: `扁平的浅盘表示 a = 0。每${isDispatch ? " MW " : "升"}的费用都是 b，所以${wine}在里面横向铺开。`,
    unsent: `浅色部分是已分配但尚未送出的${wine}。`,
    lake: "写不下名字时，同一组的容器连成一片湖。深色的已到上限，一条色带代表这一组的全部通道。放大即可看到名字和通道。",
    pipe: `灌注时，一根管子连通全组，${wine}从高处流向低处。三角形表示各液面的升降。`,
    level: "水位线 λ 是一组的边际费用：未确定时为虚线，确定后为实线。",
    forward: "正向边增加通道上的流量。",
    backward: `反向边撤回通道上的${wine}，改送别处。`,
    cut: `割围住“受阻”的部分：未送出的${wine}沿任意通道正向走、沿有流量的通道反向走，所能到达的${brewery}和${store}。`,
  },
  keysTitle: "按键",
  keys: [
    ["空格", "播放或暂停"],
    ["← →", isDispatch ? "后退或前进一步，或略微增减负荷" : "后退或前进一步"],
    ["Shift ← →", isDispatch ? "后退或前进一轮，或大幅增减负荷" : "后退或前进一轮"],
    ["Home End", isDispatch ? "第一步或最后一步；在滑块上则是最小或最大负荷" : "第一步或最后一步"],
    ["+ − 0", "放大、缩小、全图（也可用双指或滚轮；页面可滚动时，滚轮需按住 Ctrl）"],
    ["A D", "平移（也可拖动）"],
    ["F", "跟随当前组"],
    ["N", "在容器与网络之间切换"],
    ["/", `查找${brewery}或${store}`],
    ["↑ ↓", `焦点在图上时：逐个查看${brewery}和${store}`],
    ["Enter", "焦点在图上时：修改选中的对象"],
    ["P", "演示；演示时也可用 Page Up 和 Page Down 后退或前进"],
    ["Ctrl Z", "撤销"],
    ["Esc", "取消选中，或退出演示"],
  ],
});
