// What the page says of each step, and of the finished plan.
import { expect, test } from "vitest";
import { course } from "../../www/state/playback/position";
import { predicts } from "../../www/storage/settings";
import { caseText } from "../files.js";
import { click, goTo, load, paste, select, speak, textOf, textsOf } from "./page.js";

async function expectSentences(steps) {
  for (const [step, sentence, line] of steps) {
    await goTo(step);
    expect(textOf("narration")).toContain(sentence);
    expect(textOf("pseudocode", "[aria-current]")).toContain(line);
  }
}

test("each kind of step in Pour and split has its sentence and its line of pseudocode", () =>
  expectSentences([
    [1, "the caps add up to 21 litres, and a maximum flow stores 12", "find the most"],
    [2, "one marginal cost, 7: B5 and B6 stop at their caps, and B7 is too dear to start", "pour its volume"],
    [3, "B1 has 7/2 litres unsent and sends 3 straight to S1", "push along"],
    [9, "2 litres cannot be sent: B1 and B2 are choked, because the unsent wine can reach only S1", "cut off"],
    [10, "the rest make the unsent 2. The sides never trade again", "split in two"],
    [11, "The other side waits with its stores emptied", "pour its volume"],
    [14, "B1 and B2 settle with 3 litres at level 13/3", "settle"],
    [21, "it sends 5/2 to S2 while B3 moves 5/2 from S2 to S4", "push along"],
    [23, "713/12", "add up"],
  ]));

test("so has each kind of step in Tangents", async () => {
  await click("Tangents");
  await expectSentences([
    [17, "B4 opens at λ = 4. From there up to 6", "between each b"],
    [18, "the lower end, λ = 4: a maximum flow stores 4 litres", "take a cut"],
    [19, "S1 is full and B3, B4 and B6 still rise with λ, which gives the line 5λ/4 − 3/4", "take a cut"],
    [20, "neither 2λ − 4 nor 5λ/4 − 3/4. These lines meet at λ = 13/3", "probe where"],
    [21, "Probe the meeting, λ = 13/3", "probe where"],
    [22, "this is a corner: S1 is now full, and B1 and B2 stop rising", "corner"],
    [25, "from B5 costs just 6, so at that level the flow jumps from 27/4 to 35/4 litres", "a jump"],
    [4, "give the same line, so between them the flow just follows λ/2", "each cut is a line"],
    [40, "the least possible cost, 713/12", "add up the area"],
  ]);
});

test("only the first split says why the sides never trade again", async () => {
  await load("contest/uniform");
  const told = [];
  for (const { last } of course.value.chapters.filter(({ splits }) => splits)) {
    await goTo(last);
    told.push(textOf("narration").includes("never trade again"));
  }
  expect(told).toEqual([true, false, false, false, false, false]);
});

test("groups that store nothing are not counted, and a brewery with cap 0 does not open", async () => {
  await paste("2 1\n1 0 1\n1 5 1\n1\n0\n1");
  await goTo(course.value.lastStep);
  expect(textOf("narration")).toContain("1 litre stored by 1 group,");
  await paste("2 1\n1 0 0\n1 5 1\n1\n1\n1");
  await click("Tangents");
  await goTo(1);
  expect(textOf("narration")).toContain("B1 has no room under its cap, so nobody opens at λ = 0");
});

test("in Chinese, the first step says that each brewery may brew up to its cap", async () => {
  await goTo(1);
  await speak("zh");
  expect(textOf("narration")).toContain("最多可以酿到上限");
});

test("a choked side that sent nothing is left with nothing to make", async () => {
  await paste("2 1\n1 0 5\n1 0 5\n4\n0\n1");
  await goTo(5);
  expect(textOf("narration")).toMatch(/^B1 splits off with nothing to make/);
  await speak("zh");
  expect(textOf("narration")).toContain("无酒可酿");
});

test.each([
  ["Pour and split", 23, "完成：2 个组共存下 12 升，最小费用为 713/12。"],
  ["Tangents", 40, "713/12"],
])("in Chinese, no step of %s has an English word", async (view, steps, last) => {
  await click(view);
  await speak("zh");
  for (let step = 1; step <= steps; step++) {
    await click("下一步");
    expect(textOf("narration")).not.toMatch(/[a-z]{3}/);
  }
  expect(textOf("narration")).toContain(last);
});

test("the first sentence says that area is litres only where it is", async () => {
  expect(textOf("narration")).toContain("area is litres");
  await load("contest/uniform");
  expect(textOf("narration")).toMatch(/^Each vessel is a brewery: height .* λ/);
});

test("a number that has a short decimal is not called rounded", async () => {
  await paste("3 2\n1 0 5\n1 0 5\n1 2 5\n1 6\n1 0\n1 1\n0 1");
  expect(textsOf(".answer").join()).toContain("7 litres, costing 49/2 = 24.5");
});

test("each brewery says at the end why it makes no more", async () => {
  await click("Last step");
  const held = [
    "13/3, because S1 is full",
    "13/3, because S1 is full",
    "9, because S2, S3 and S4 are full",
    "9, because S2 is full",
  ];
  const reasons = [...held.map((why) => `held at level ${why}`), "at its cap", "at its cap", "Too dear to start"];
  for (const [index, reason] of reasons.entries()) {
    await select("brewery", index + 1);
    expect(textOf("inspector")).toContain(reason);
  }
});

test("a store's marginal cost is worded as a rate, with all who tie for it", async () => {
  await select("store", 3);
  expect(textOf("inspector")).toContain("would rise at first by 9 per litre, the marginal cost of B3 and B4.");
  await paste(`17 17\n${"1 0 2\n".repeat(17)}${"1 ".repeat(17)}\n${"1 ".repeat(17 * 17)}`);
  expect(textOf("next-litre")).toBe("More room is cheapest to fill at any of 17 stores: 2 per litre at first.");
});

test("the proof names the shorter list, and the table shows which limit the volume", async () => {
  await paste(`1 8\n1 0 99\n${"1 ".repeat(8)}\n1 0 1 1 1 1 0 1`);
  expect([textOf("volume"), textOf("cost")]).toEqual(["6", "36/1"]);
  await click("Proof");
  expect(textOf("narration")).toContain("ends in the stores (all but S2 and S7), with room for 6");
  await click("Table");
  expect(textsOf("[data-column=limitsVolume]")).toEqual("no yes no yes yes yes yes no yes".split(" "));
  await click("Table");
});

test("of a brewery with no paths, the card and a prediction say just that", async () => {
  await paste("2 1\n1 0 5\n1 0 5\n4\n0\n1");
  expect([textOf("volume"), textOf("cost")]).toEqual(["4", "16/1"]);
  await select("brewery", 1);
  expect(textOf("inspector", ".reason")).toBe("It has no paths.");
  predicts.value = true;
  await goTo(2);
  await click("It settles");
  expect(textOf("predict")).toContain("It splits: B1 has no paths.");
});

test("predict defines choked rightly, and explains each wrong pick", async () => {
  await paste("4 3\n1 0 6\n1 2 6\n2 0 6\n1 1 6\n2 3 5\n1 0 0\n1 1 0\n0 1 1\n0 0 1");
  expect(textOf("volume")).toBe("10");
  predicts.value = true;
  await goTo(2);
  expect(textOf("predict")).toContain("left with unsent wine, or sending to a store that such wine can reach");
  await click("B2");
  await click("These are choked");
  expect(textOf("predict")).toMatch(/Not quite.*B1 is choked: .* of its own cannot be sent/);
  expect(textOf("predict")).toContain("B2 is not choked: all its wine has arrived, in S2");
});

test("in Chinese, MW is set apart from the words beside it", async () => {
  await paste(caseText("power/named-columns.csv"));
  expect(textsOf(".answer").join()).toContain("8236.25");
  await click("Pour and split");
  await speak("zh");
  expect(textOf("narration")).toContain("多发 1 MW 的费用");
  await goTo(3);
  expect(textOf("narration")).toContain("450 MW 没送出");
});
