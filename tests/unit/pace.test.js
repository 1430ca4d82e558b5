// Play spends its time where the method does something.
import { expect, test } from "vitest";
import { dwells } from "../../www/state/playback/pace";
import { course } from "../../www/state/playback/position";
import { load } from "./page.js";

const sum = (times) => times.reduce((total, time) => total + time, 0);

test("path by path, a pour, a reroute and a split each outlast many direct deliveries", async () => {
  await load("contest/uniform");
  const [times, { first, last, routineSteps }] = [dwells(course.value, "step"), course.value.chapters[0]];
  const direct = times[first + 1];
  for (const step of [first, first + routineSteps + 1, first + routineSteps + 2, last])
    expect(times[step]).toBeGreaterThan(5 * direct);
});

test.each(["uniform", "staircase", "chain"])("%s plays within a minute by either stride", async (name) => {
  await load(`contest/${name}`);
  for (const stride of ["step", "keyMoment"]) {
    const times = dwells(course.value, stride);
    expect(sum(times)).toBeLessThanOrEqual(60_001);
    expect(course.value.keySteps.filter((step) => step > 0 && !(times[step] > 0))).toEqual([]);
  }
});
