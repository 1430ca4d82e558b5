// What a quiz holds back, and for how long.
import { expect, test, vi } from "vitest";
import { EXPORTS, exportAs } from "../../www/files/export";
import { save } from "../../www/files/exporters";
import { notice } from "../../www/state/interface/notice";
import { step, view } from "../../www/state/playback/position";
import { chooseSmallCase } from "../../www/state/solving/open-example";
import { predicts } from "../../www/storage/settings";
import { click, goTo, paste, settled, textOf } from "./page.js";

vi.mock("../../www/files/exporters", () => ({ save: vi.fn() }));

async function ask() {
  predicts.value = true;
  await goTo(2);
}

test.each([
  ["Tangents", "tangents"],
  ["Rising water", "rising"],
  ["Proof", "proof"],
])("%s opens only once the quiz is ended or finished", async (tab, name) => {
  await ask();
  await click(tab);
  expect([view.value, textOf("notice")]).toEqual(["steps", expect.stringContaining("give the answers away")]);
  await goTo(Infinity);
  expect(notice.value).toBeNull();
  await click(tab);
  expect([view.value, predicts.value]).toEqual([name, true]);

  await click("Pour and split");
  await ask();
  await click(tab);
  await click("End the quiz");
  expect([view.value, predicts.value, notice.value]).toEqual([name, false, null]);
});

test("only the picture on show and the instance are exported in the middle of a quiz", async () => {
  await ask();
  for (const kind of Object.keys(EXPORTS)) await settled(() => exportAs(kind));
  const saved = () => save.mock.calls.map(([kind]) => kind);
  await expect.poll(saved).toEqual(["png", "svg", "instanceText", "instanceJson"]);
  await settled(() => exportAs("worked"));
  await click("End the quiz");
  await expect.poll(() => saved().at(-1)).toBe("worked");
});

test("a quiz begins in Pour and split, whichever view was on show or would have opened", async () => {
  await goTo(Infinity);
  await click("Proof");
  await click("Settings and help");
  await settled(() => document.querySelectorAll(".menu-list [aria-pressed]")[1].click());
  expect([view.value, step.value]).toEqual(["steps", 0]);
  await paste("cost,Pmax\nP^2+2P,50\n2P^2+P,50\ndemand = 60\n");
  expect([view.value, textOf("volume")]).toEqual(["steps", "60"]);
  await settled(() => chooseSmallCase("miss"));
  expect(view.value).toBe("steps");
  await click("End the quiz");
  expect(view.value).toBe("tangents");
});
