// Building from a blank start lasts until the page shows something else.
import { beforeEach, expect, test } from "vitest";
import { goToRound, goToStep, goToView, move, moveToEnd, pause, togglePlay } from "../../www/state/playback/player";
import { course, step } from "../../www/state/playback/position";
import { startBlank } from "../../www/state/solving/open-example";
import { undoChange } from "../../www/state/text/edit-queue";
import { isOwnText } from "../../www/state/text/editor";
import { applyEdit } from "../../www/state/what-if/edits";
import { goTo, select, settled, textsOf } from "./page.js";

const join = () => settled(() => applyEdit({ togglePath: { brewery: 1, store: 1 } }));

/** What the page shows of it: the advice over the picture, and a card without its reason. */
async function signs() {
  await select("brewery", 1);
  return { hasAdvice: textsOf(".building-bar").length > 0, hasReason: textsOf(".inspector .reason").length > 0 };
}

const BUILDING = { hasAdvice: true, hasReason: false };
const BUILT = { hasAdvice: false, hasReason: true };

const WAYS_OUT = {
  Play() {
    togglePlay();
    pause();
  },
  "Next step": () => move(1),
  "Last step": () => moveToEnd(1),
  "the slider": () => goToStep(2),
  "a round": () => goToRound(0),
  Tangents: () => goToView("tangents"),
  "Rising water": () => goToView("rising"),
  Proof: () => goToView("proof"),
};

beforeEach(() => settled(startBlank));

test("changes, Undo and staying at the start do not end it", async () => {
  await join();
  await settled(undoChange);
  await settled(() => moveToEnd(-1));
  await join();
  expect([await signs(), step.value]).toEqual([BUILDING, 0]);
});

test.each(Object.keys(WAYS_OUT))("%s ends it for good, and a change is then an ordinary what-if", async (way) => {
  await join();
  await settled(WAYS_OUT[way]);
  expect(await signs()).toEqual(BUILT);
  await settled(() => goToView("steps"));
  await goTo(0);
  expect(await signs()).toEqual(BUILT);
  await settled(() => applyEdit("addStore"));
  expect(step.value).toBe(course.value.lastStep);
});

test("a step of the instance before, while the blank one is being solved, does not end it", async () => {
  await settled(() => {
    startBlank();
    move(1);
  });
  expect(await signs()).toEqual(BUILDING);
});

test("what is made from a blank start is the user's own, even if they stepped first", async () => {
  await settled(() => move(1));
  expect(isOwnText()).toBe(false);
  await join();
  expect(isOwnText()).toBe(true);
});
