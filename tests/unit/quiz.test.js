// What a quiz holds back, and for how long.
import { expect, test, vi } from "vitest";
import { EXPORTS, exportAs } from "../../www/files/export";
import { save } from "../../www/files/exporters";
import { notice } from "../../www/state/interface/notice";
import { view } from "../../www/state/playback/position";
import { predicts } from "../../www/storage/settings";
import { click, goTo, settled, textOf } from "./page.js";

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
