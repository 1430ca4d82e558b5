// A key moment that was reached by a leap is told the same way whenever it is shown again.
import { describe, expect, test } from "vitest";
import { decodeLink, encodeLink } from "../../pkg/gensokyo.js";
import { currentLink } from "../../www/files/share";
import { toggleFollow } from "../../www/picture/camera";
import { viewInLink } from "../../www/state/playback/in-link";
import { goToView, move } from "../../www/state/playback/player";
import { course, shownStep, step } from "../../www/state/playback/position";
import { standAt } from "../../www/state/solving/first-position";
import { follows } from "../../www/storage/settings";
import { goTo, load, settled } from "./page.js";

const told = () => shownStep.value.moment;
const open = (link) => settled(() => standAt(decodeLink(encodeLink(link))));

describe.each([
  ["steps", "direct", "tangents"],
  ["steps", "rerouted", "rising"],
  ["tangents", "plain", "steps"],
])("in %s, the moment %s", (view, kind, otherView) => {
  async function leapThere() {
    await load("contest/uniform");
    await settled(() => goToView(view));
    while (told().kind !== kind && step.value < course.value.lastStep) await settled(() => move(1));
    expect(told().kind).toBe(kind);
    return told();
  }

  test("is in its link, and a link to the bare step is as it always was", async () => {
    const [moment, link] = [await leapThere(), currentLink()];
    await goTo(0);
    await goTo(link.step);
    const [bare, bareLink] = [told(), currentLink()];
    expect([bare.kind === kind, bareLink.view]).toEqual([false, view]);
    await open(link);
    expect([told(), currentLink()]).toEqual([moment, link]);
    await open(bareLink);
    expect(told()).toEqual(bare);
  });

  test("outlasts a look at another view, and Follow", async () => {
    const moment = await leapThere();
    await settled(() => goToView(otherView));
    await settled(() => goToView(view));
    expect(told()).toEqual(moment);
    await settled(toggleFollow);
    follows.value = false;
    expect(told()).toEqual(moment);
  });
});

test.each([
  ["steps", "steps", false, false],
  ["proof+network", "proof", false, true],
  ["tangents+leap", "tangents", true, false],
  ["tangents+leap+network", "tangents", true, true],
  ["tangents+other", "tangents+other", false, false],
])("a link's %s is the view %s", (word, name, isLeap, isNetwork) => {
  expect(viewInLink(word)).toEqual({ name, isLeap, isNetwork });
});
