// An edit from the grid, a card or a remedy is either made, or the user is told.
import { beforeEach, expect, test } from "vitest";
import { rewrite } from "../../www/panels/input/rewrite";
import { withText } from "../../www/state/grid/cells";
import { draft } from "../../www/state/grid/draft";
import { change, objection, table } from "../../www/state/grid/grid";
import { notice } from "../../www/state/interface/notice";
import { selected } from "../../www/state/interface/selection";
import { heldDemand } from "../../www/state/playback/position";
import { isUnderWay, undoChange } from "../../www/state/text/edit-queue";
import { currentText, editor } from "../../www/state/text/editor";
import { holdDemand, writeDemand } from "../../www/state/what-if/demand";
import { applyEdit, editRefusal } from "../../www/state/what-if/edits";
import { words } from "../../www/words";
import { paste, settled } from "./page.js";
import { beforeEachJob } from "./setup.js";

const TABLE = "c1,Pmax,Qmax\n2,9,4\n3,8,5\ndemand = 5\n";
const OVERTAKEN = /^Your change was not made, because the text had changed first/;

const told = () => notice.value?.say(words.value) ?? null;
const type = (insert) => editor.dispatch({ changes: { from: 0, insert }, userEvent: "input.type" });
const setCell = (row, column, text) => change(withText(table.value, { row, column }, text));
const setCap = (brewery, value) => applyEdit({ setBrewery: { brewery, letter: "c", value } });

const finishEdits = () => expect.poll(() => ["grid", "card", "remedy"].some(isUnderWay)).toBe(false);

/** An edit of each author, and what it does to the text. */
const EDITS = {
  grid: [() => setCell(0, 1, "7"), TABLE.replace("2,9", "7,9")],
  card: [() => setCap(2, "6"), TABLE.replace("3,8", "3,6")],
  remedy: [
    () => rewrite((text) => ({ kind: "edit", text, edit: { setColumns: { roles: ["c1", "-", "Pmax"] } } })),
    `${TABLE}columns = c1, -, Pmax\n`,
  ],
};

beforeEach(() => paste(TABLE));

for (const [author, [edit, edited]] of Object.entries(EDITS)) {
  test(`the ${author}'s edit is made, and Undo straight after it takes it back`, async () => {
    edit();
    await finishEdits();
    expect([currentText(), told()]).toEqual([edited, null]);
    await paste(TABLE);
    edit();
    undoChange();
    await finishEdits();
    expect([currentText(), told()]).toEqual([TABLE, null]);
  });

  test.each(["before", "while"])(
    `typing %s the solver works on the ${author}'s edit wins, and that is said`,
    async (when) => {
      edit();
      if (when === "before") type("# mine\n");
      else beforeEachJob(({ kind }) => kind === "edit" && type("# mine\n"));
      await finishEdits();
      expect([currentText(), told()]).toEqual([`# mine\n${TABLE}`, expect.stringMatching(OVERTAKEN)]);
      expect(table.value.rows[0].cells[1]).toBe("2");
    },
  );

  test(`a crash in the ${author}'s edit is said, and the next edit is made`, async () => {
    beforeEachJob(() => Promise.reject());
    edit();
    await finishEdits();
    expect([currentText(), told()]).toEqual([TABLE, expect.stringContaining("stopped unexpectedly")]);
    beforeEachJob(null);
    edit();
    await finishEdits();
    expect(currentText()).toBe(edited);
  });

  for (const [other, [otherEdit]] of Object.entries(EDITS).filter(([name]) => name !== author)) {
    test(`the ${other}'s edit does not undo the ${author}'s, which it has not seen`, async () => {
      edit();
      otherEdit();
      await finishEdits();
      expect([currentText(), told()]).toEqual([edited, expect.stringMatching(OVERTAKEN)]);
    });
  }
}

test("quick edits of one author are all made, in order", async () => {
  for (const [row, text] of [
    [0, "6"],
    [1, "4"],
    [0, "7"],
  ])
    setCell(row, 1, text);
  await finishEdits();
  expect(currentText()).toContain("7,9,4\n4,8,5");
  expect(await Promise.all([setCap(1, "1"), setCap(2, "2"), setCap(1, "3")])).toEqual([true, true, true]);
  expect([currentText(), told()]).toEqual([expect.stringContaining("7,3,4\n4,2,5"), null]);
});

test("a later edit that is made does not hide that an earlier one was not", async () => {
  await Promise.all([setCap(1, "1"), setCell(0, 1, "7"), setCap(2, "2")]);
  expect([currentText(), told()]).toEqual([expect.stringContaining("2,1,4\n3,2,5"), expect.stringMatching(OVERTAKEN)]);
});

test("a card's edit follows its brewery past a removal, and is refused if that removed it", async () => {
  await paste("3 1\n1 0 1\n1 0 2\n1 0 3\n9\n1\n1\n1\n");
  const removal = { removeBrewery: { brewery: 1 } };
  expect(await Promise.all([applyEdit(removal), setCap(2, "5"), applyEdit(removal)])).toEqual([true, true, false]);
  expect([currentText(), told()]).toEqual(["2 1\n1 0 5\n1 0 3\n9\n1\n1\n", expect.stringMatching(OVERTAKEN)]);
});

test("a card's edit on a picture that is older than the text is not made", async () => {
  type("?,");
  await settled();
  expect([await setCap(1, "1"), currentText(), told()]).toEqual([
    false,
    `?,${TABLE}`,
    expect.stringMatching(OVERTAKEN),
  ]);
});

test("a refusal stands on the card or the cell, and otherwise in a notice", async () => {
  await setCap(1, "-1");
  expect(told()).toContain("is negative");
  [notice.value, selected.value] = [null, { kind: "brewery", id: 1 }];
  await setCap(1, "-1");
  expect([editRefusal.value.wording, told()]).toEqual([expect.stringContaining("is negative"), null]);
  setCell(1, 1, "x");
  await finishEdits();
  expect([objection.value.cell, draft.value.rows[1].cells[1], told()]).toEqual([{ row: 1, column: 1 }, "x", null]);
  expect(currentText()).toBe(TABLE);
});

test("a demand that is overtaken leaves the slider too", async () => {
  setCell(0, 1, "7");
  holdDemand("6");
  writeDemand();
  await finishEdits();
  expect([heldDemand.value, told()]).toEqual([null, expect.stringMatching(OVERTAKEN)]);
});

test("a change to the grid while another text is being read is not made, and that is said", async () => {
  type("# mine\n");
  setCell(0, 1, "7");
  await finishEdits();
  expect([currentText(), told()]).toEqual([`# mine\n${TABLE}`, expect.stringMatching(OVERTAKEN)]);
});

test("a refusal does not stand on another brewery's card, and outlasts the next edit", async () => {
  selected.value = { kind: "brewery", id: 1 };
  const edits = [setCap(1, "-1")];
  selected.value = { kind: "brewery", id: 2 };
  expect(await Promise.all([...edits, setCap(2, "7")])).toEqual([false, true]);
  expect([editRefusal.value, told()]).toEqual([null, expect.stringContaining("is negative")]);
});
