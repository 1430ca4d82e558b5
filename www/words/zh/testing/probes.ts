// What a program's probes tell. The English is in src/judge/causes/placing.rs.
import type { probes as english } from "../../en/testing/probes";

export const probes: typeof english = {
  placing({ fact: { fault, runs, probed } }) {
    const often = `${probed} 次运行中有 ${runs} 次`;
    return {
      below: `请检查最大流，以及交给它的网络。${often}出现了低于曲线的试探点。`,
      above: `请检查容量：源点在水位 λ 时给每个酿酒点多少，网络里有哪些通道和仓库。${often}出现了高于曲线的试探点。`,
      oddLevel: `请检查直线求交，以及怎样从割得到直线。流量都在曲线上，但有 ${runs} 次出错的运行试探了负数、无穷大或不是数的水位，而正确的运行从不这样。`,
      missedCorner: `请检查直线求交：怎样从割得到直线，搜索从哪里开始、在哪里停下。试探点都在曲线上，但有 ${runs} 次出错的运行漏掉了拐点。`,
      sum: `请检查最后的求和。${often}的试探点都在曲线上，拐点也都找到了。`,
      unplaced: `${often}的试探点都在曲线上，所以最大流和容量看来是对的。`,
    }[fault.kind];
  },
  example(fault) {
    if ("probe" in fault)
      return `λ = ${fault.probe.level} 时，程序求出的流量是 ${fault.probe.flow}，正确的是 ${fault.probe.right}。`;
    if (fault.kind === "oddLevel") return `程序试探了 λ = ${fault.level}。`;
    return fault.kind === "missedCorner" ? `程序从未试探 λ = ${fault.level} 处的拐点。` : null;
  },
  title: "你的试探点与正确的曲线",
  legend: "方框是曲线上的试探点，叉号是不在曲线上的。",
  picture: "流量随 λ 变化的正确曲线，以及程序的试探点",
  inTangents: "用切线法逐步查看",
  ask: "如果你的程序是求流量随 λ 变化的曲线，请在每次最大流之后加上这一行，再测一次，页面就能指出是哪一步出错。灌注与分组的做法没有这样的点。",
  line: "输出试探点的代码",
};
