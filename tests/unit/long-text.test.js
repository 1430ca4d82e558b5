// The page gets turns while it opens the solution of a long text, and the user may act in them.
import { afterEach, expect, test, vi } from "vitest";
import { Viewer } from "../../pkg/gensokyo.js";
import { cancel, solved, status } from "../../www/engine/solution";
import { replaceText } from "../../www/state/text/editor";
import { paste } from "./page.js";

const SHORT = "1 1\n1 0 3\n3\n1\n";
const LONG = `1 1\n1 0 2\n2\n1\n${" ".repeat(100_000)}`;

afterEach(() => vi.restoreAllMocks());

/** Acts in the turn after the next solution has been unpacked. Gives a way to ask whether that one was freed. */
function onceUnpacked(action) {
  const free = vi.spyOn(Viewer.prototype, "free");
  const outline = vi.spyOn(Viewer.prototype, "outline");
  outline.mockImplementationOnce(function () {
    setTimeout(action);
    return this.outline();
  });
  return () => free.mock.contexts.includes(outline.mock.contexts[0]);
}

test("a long text is shown after a turn in which the old one still stands", async () => {
  let volumeInTurn;
  await paste(SHORT);
  const wasFreed = onceUnpacked(() => {
    volumeInTurn = solved.value.outline.volume;
  });
  await paste(LONG);
  expect([volumeInTurn, solved.value.outline.volume, wasFreed()]).toEqual(["3", "2", false]);
});

test("Cancel in that turn keeps the old solution", async () => {
  const [before, wasFreed] = [solved.value, onceUnpacked(cancel)];
  await paste(LONG);
  await expect.poll(wasFreed).toBe(true);
  expect(solved.value).toBe(before);
  expect(status.value.kind).toBe("cancelled");
});

test("a newer text in that turn is the one that is shown", async () => {
  const wasFreed = onceUnpacked(() => replaceText(SHORT, "file"));
  const shown = [];
  const stop = solved.subscribe(({ text }) => shown.push(text));
  await paste(LONG);
  stop();
  expect(shown.slice(1)).toEqual([SHORT]);
  expect(wasFreed()).toBe(true);
});
