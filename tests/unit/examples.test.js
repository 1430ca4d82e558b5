// The examples that are generated are ones that a judge could give, and show what the method does.
import { expect, test } from "vitest";
import { solved } from "../../www/engine/solution";
import { chooseExample } from "../../www/state/solving/open-example";
import { currentText } from "../../www/state/text/editor";
import { click, named, settled } from "./page.js";

function expectLesson() {
  const { viewer, outline, report } = solved.value;
  expect({ breaches: report.bzoj, breaksPromise: outline.breaksPromise }).toEqual({
    breaches: [],
    breaksPromise: [false, false],
  });
  const steps = Array.from({ length: viewer.course("steps").lastStep + 1 }, (_, step) => step);
  const moments = steps.map((step) => viewer.showStep("steps", step, false).moment);
  const splits = moments.filter(({ kind }) => kind === "split").length;
  expect(splits).toBeGreaterThanOrEqual(2);
  expect(splits).toBeLessThanOrEqual(7);
  const firstRound = moments.slice(
    0,
    moments.findIndex(({ kind }) => kind === "split"),
  );
  expect(firstRound.some(({ hops }) => hops?.some(({ backward }) => backward))).toBe(true);
  return moments.at(-1);
}

async function generate() {
  await click("Examples");
  await settled(() => named("button", "Generate").form.requestSubmit());
}

test("the example of full contest size is legal, and has a backward hop and the levels that it announces", async () => {
  await settled(() => chooseExample("full"));
  const { breweryNames, storeNames } = solved.value.outline;
  expect([breweryNames.length, storeNames.length]).toEqual([100, 100]);
  expect(expectLesson().groups).toBe(6);
});

test("Random's first instance is legal and has a backward hop and a few splits, and the next is another", async () => {
  const before = currentText();
  await generate();
  const first = currentText();
  expect(first).not.toBe(before);
  expectLesson();
  await generate();
  expect(currentText()).not.toBe(first);
});
