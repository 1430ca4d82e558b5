// A field shows the instance's value or what is being typed, and Undo and Redo keep it so.
import { beforeEach, describe, expect, test } from "vitest";
import { isPresenting } from "../../www/state/interface/presenting";
import { isUnderWay, undoChange } from "../../www/state/text/edit-queue";
import { currentText } from "../../www/state/text/editor";
import { paste, select, settled, textsOf } from "./page.js";

const TABLE = "c1,Pmax\n2,9\n3,8\ndemand = 5\n";

/** Each field, its value, and what the text becomes with 7 in it. */
const FIELDS = [
  ["a card's", ".coefficients label:last-child input", "9", TABLE.replace("2,9", "2,7")],
  ["a cell's", '.grid [data-cell="0 1"]', "2", TABLE.replace("2,9", "7,9")],
  ["the demand's", ".typed-demand input", "5", TABLE.replace("= 5", "= 7")],
];

const finished = (action) =>
  settled(async () => {
    action();
    await expect.poll(() => ["grid", "card"].some(isUnderWay)).toBe(false);
  });

const key = (name, more) => new KeyboardEvent("keydown", { key: name, bubbles: true, cancelable: true, ...more });
const menu = (inputType) => new InputEvent("beforeinput", { inputType, bubbles: true, cancelable: true });

const WAYS = [
  ["Ctrl+Z and Ctrl+Y", () => key("z", { ctrlKey: true }), () => key("y", { ctrlKey: true })],
  ["⌘Z and ⇧⌘Z", () => key("z", { metaKey: true }), () => key("Z", { metaKey: true, shiftKey: true })],
  ["the browser's menu", () => menu("historyUndo"), () => menu("historyRedo")],
];
const [[, undoKey]] = WAYS;

beforeEach(async () => {
  await paste(TABLE);
  await select("brewery", 1);
});

function driveField(selector) {
  const field = () => document.querySelector(selector);
  return {
    field,
    type: (value) => settled(() => Object.assign(field(), { value }).dispatchEvent(new Event("input"))),
    send: (event) => finished(() => field().dispatchEvent(event)),
    state: () => [field().value, currentText()],
  };
}

describe.each(FIELDS)("%s field", (_name, selector, value, changed) => {
  const { field, type, send, state } = driveField(selector);

  test.each(WAYS)("%s go through the typing, and then through the changes", async (_way, undo, redo) => {
    await type("7");
    await send(undo());
    expect(state()).toEqual([value, TABLE]);
    await send(redo());
    await send(redo());
    expect(state()).toEqual(["7", TABLE]);
    await send(key("Enter"));
    expect(state()).toEqual(["7", changed]);
    const event = undo();
    await send(event);
    expect([...state(), event.defaultPrevented]).toEqual([value, TABLE, true]);
    await send(redo());
    expect(state()).toEqual(["7", changed]);
  });

  test("shows the old value if Undo comes before the change is solved", async () => {
    await type("7");
    await finished(() => {
      field().dispatchEvent(key("Enter"));
      undoChange();
    });
    expect(state()).toEqual([value, TABLE]);
  });

  test("entering the same value leaves Undo nothing to spend itself on", async () => {
    for (const text of ["7", "7"]) {
      await type(text);
      await send(key("Enter"));
    }
    await finished(undoChange);
    expect(state()).toEqual([value, TABLE]);
  });

  test("a refused text stays until it is undone, with its refusal", async () => {
    await type("x");
    await send(key("Enter"));
    const isRefused = () => textsOf("[role=alert]").length > 0 || !field().validity.valid;
    expect([...state(), isRefused()]).toEqual(["x", TABLE, true]);
    await send(undoKey());
    expect([...state(), isRefused()]).toEqual([value, TABLE, false]);
  });
});

test("in Present, the demand's field cannot undo the instance away", async () => {
  const { send, state } = driveField(".typed-demand input");
  isPresenting.value = true;
  await send(undoKey());
  isPresenting.value = false;
  expect(state()).toEqual(["5", TABLE]);
});
