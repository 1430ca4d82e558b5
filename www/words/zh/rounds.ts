import type { ComponentChildren as Text } from "preact";
import type { Mistake, Story } from "../../../pkg/gensokyo";
import type { rounds as english } from "../en/rounds";
import { brewery, num } from "../parts";
import { phrases, rich } from "./grammar";

export const rounds: typeof english = (terms) => {
  const { litres, breweries, alsoChoked, stores } = phrases(terms);

  function story({ group, paths, sides }: Story, number: number): Text {
    if (group.withPaths.count === 0) return rich`第 ${number} 轮：${breweries(group.breweries)} 没有通道。`;
    if (group.level === null) return rich`第 ${number} 轮：${breweries(group.breweries)} 没有配额，闲置。`;
    const opening = rich`第 ${number} 轮：${breweries(group.breweries)} 把 ${litres(group.volume)}灌到水位 ${num(group.level)}`;
    if (!sides) return rich`${opening}，经 ${paths} 条增广路全部送达，就此确定。`;
    const [choked, rest] = sides;
    return rich`${opening}。走完 ${paths} 条增广路后，${breweries(choked.group.breweries)} 受阻，带着 ${litres(choked.group.volume)}分出去（第 ${choked.chapter + 1} 轮）；其余的在第 ${rest.chapter + 1} 轮继续。`;
  }

  function outcome({ group, sides }: Story): Text {
    if (!sides) return rich`能全部送达：${litres(group.volume)}配额都能经通道送达。`;
    const choked = sides[0].group;
    if (choked.withPaths.count === 0) return rich`送不完，要分组：${breweries(choked.breweries)} 没有通道。`;
    return rich`送不完，要分组：${breweries(choked.withPaths)} 受阻，${choked.stores.count === 0 ? `没有通往本组${terms.stores}的通道` : rich`配额超过了 ${stores(choked.stores)} 能容纳的 ${litres(choked.volume)}`}。${alsoChoked(choked.pathless)}`;
  }

  function mistake(found: Mistake): Text {
    const who = brewery(found.brewery);
    switch (found.kind) {
      case "hasUnsent":
        return rich`${who} 受阻：它自己就有 ${litres(found.unsent)}送不出去。`;
      case "sendsInto":
        return rich`${who} 也受阻：没送出的${terms.wine}想进 ${stores(found.stores)}，而它占着那里的位置，又没有别的空位可以改送。`;
      case "sendsElsewhere":
        if (found.stores.count === 0) return rich`${who} 没有受阻：它没有${terms.wine}要送。`;
        return rich`${who} 没有受阻：它的${terms.wine}已全部送到 ${stores(found.stores)}，不管那里满不满，没送出的${terms.wine}都到不了那里。`;
    }
  }

  return {
    rounds: {
      title: "各轮",
      row: (number) => `第 ${number} 轮`,
      all: "全部",
      many: (count) => `${count} 个${terms.breweries}`,
      idle: "闲置",
      splits: "分组",
      fit: "总量",
      sum: "求和",
      hint: (count, groups) => `共 ${count} 轮，确定 ${groups} 个组。点击某一轮，可以看到其中发生了什么。`,
      story,
    },
    predict: {
      toggle: "每轮先预测",
      hint: "播放时停下来，问这一轮的结局",
      question: `这一组的${terms.wine}能全部送达吗？`,
      whoIsChoked: `如果不能，谁受阻（自己有${terms.wine}送不出，或正送往这些${terms.wine}能到达的${terms.store}）？`,
      settles: "能",
      splits: "不能",
      choked: "这些受阻",
      wouldTell: "这会泄露答案。走到最后一步，或结束测验之后，才能打开。",
      end: "结束测验",
      right: "✓ 答对了。",
      wrong: "✗ 不太对。",
      show: "在图上看",
      outcome,
      mistake,
    },
  };
};
