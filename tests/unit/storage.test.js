// What each released version left in the browser, and which saved texts are kept. tests/page/ has the journeys.
import "fake-indexeddb/auto";
import { IDBFactory } from "fake-indexeddb";
import { openDB } from "idb";
import { beforeEach, expect, test, vi } from "vitest";
import { frozen } from "../files.js";

const [one, two, three, four, five] = [1, 2, 3, 4, 5].map((version) => JSON.parse(frozen(`storage-v${version}.json`)));
const costing = (a) => `1 1\n${a} 0 1\n1\n1\n`;

function fill(areas) {
  for (const area of ["localStorage", "sessionStorage"])
    for (const [key, value] of Object.entries(areas[area] ?? {})) window[area].setItem(key, value);
}

/** The modules as a page that has just been loaded has them. */
async function visit() {
  vi.resetModules();
  const modules = import.meta.glob("../../www/storage/*.ts");
  const storage = Object.assign({}, ...(await Promise.all(Object.values(modules).map((load) => load()))));
  await storage.openSavedTexts();
  const withText = async ({ kind, id }) => [kind, await storage.textOf(id)];
  const texts = async () => Promise.all((await storage.listEntries()).map(withText));
  const save = (text, kind, replacedId) => storage.saveText(storage.describe(text, kind), text, replacedId);
  return { ...storage, texts, save };
}

beforeEach(() => {
  vi.stubGlobal("indexedDB", new IDBFactory());
  localStorage.clear();
  sessionStorage.clear();
});

test("version 1 gives its texts and settings", async () => {
  fill({ localStorage: one });
  const { texts, chosenLanguage, chosenTheme, speed, follows, predicts } = await visit();
  expect(await texts()).toEqual([
    ["own", one["gensokyo/v1/text"]],
    ["aside", "1 1\n1 1 3\n2\n1\n"],
  ]);
  const settings = [chosenLanguage, chosenTheme, speed, follows, predicts];
  expect(settings.map(({ value }) => value)).toEqual(["zh", "dark", 4, true, true]);
});

test("version 1 is taken in once, and left as it was", async () => {
  fill({ localStorage: one });
  const first = await visit();
  await first.save(costing(7), "own", (await first.listEntries())[0].id);
  expect(await (await visit()).texts()).toEqual([
    ["own", costing(7)],
    ["aside", "1 1\n1 1 3\n2\n1\n"],
  ]);
  expect({ ...localStorage }).toEqual(one);
});

test("version 2 gives every text, the latest first, and the tab's own", async () => {
  fill(two);
  const { name, version, entries, texts, migrated } = two.indexedDB;
  await openDB(name, version, {
    upgrade(database) {
      const listed = database.createObjectStore("entries", { keyPath: "id" });
      for (const entry of entries) listed.put(entry);
      for (const [storeName, values] of Object.entries({ texts, migrated })) {
        const store = database.createObjectStore(storeName);
        for (const [key, value] of Object.entries(values)) store.put(value, key);
      }
    },
  });
  const storage = await visit();
  expect(await storage.texts()).toEqual(entries.toReversed().map(({ kind, id }) => [kind, texts[id]]));
  expect(storage.recallTab()).toEqual({ id: "1957747793-424238335", isOwn: true, text: costing(3) });
  for (const { id, fingerprint } of entries) expect(storage.fingerprintOf(texts[id])).toBe(fingerprint);
});

test("version 3 gives the place, for its own text and visit alone", async () => {
  fill(three);
  const { recallPlace } = await visit();
  expect(recallPlace(costing(3), 0.25)).toEqual({ text: costing(3), view: "tangents", step: 2, level: "0" });
  expect([recallPlace(costing(4), 0.25), recallPlace(costing(3), 0.5)]).toEqual([null, null]);
  expect([recallPlace(costing(4), "last"), recallPlace(costing(3), "last").step]).toEqual([null, 2]);
});

test("version 4 gives the programs, the last failure and the grid's draft", async () => {
  fill(four);
  const storage = await visit();
  expect(storage.listPrograms()).toEqual(JSON.parse(four.localStorage["gensokyo/v4/programs"]));
  expect(storage.recallProgram()).toEqual({ source: expect.stringContaining("exit(open(0)"), language: "python" });
  expect([storage.recallFailure(), storage.chosenJudge.value]).toEqual([costing(3), "bzoj"]);
  expect(storage.recallGrid(storage.recallTab().text).rows[0].cells).toEqual(["0", "7", "0", "0", ""]);
  expect(storage.recallGrid(costing(3))).toBeNull();
});

test.each(["{", "null", "7", '[{"source": 1}]'])("a slot that holds %s is as good as empty", async (damage) => {
  const damaged = (...slots) => Object.fromEntries(slots.map((slot) => [`gensokyo/${slot}`, damage]));
  fill({
    localStorage: damaged("v1/settings", "v1/replaced", "v4/programs"),
    sessionStorage: damaged("v2/tab", "v3/place", "v4/program", "v4/grid"),
  });
  const { texts, speed, recallTab, recallPlace, recallProgram, recallGrid } = await visit();
  expect([await texts(), speed.value]).toEqual([[], 1]);
  expect([recallTab(), recallPlace("", 0), recallProgram(), recallGrid("")]).toEqual([null, null, null, null]);
});

test("the last ten texts that were set aside are kept, each once, however many examples are opened", async () => {
  const { save } = await visit();
  for (const a of [1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 11]) {
    await save(costing(a), "aside");
    await save("an example", "offered");
  }
  await visit();
  const { listOwnTexts } = await import("../../www/state/text/saving");
  expect((await listOwnTexts()).map(({ beginning }) => beginning)).toEqual(
    [11, 10, 9, 8, 7, 6, 5, 4, 3, 2].map(costing),
  );
});

test("version 5 gives the text that was typed while waiting", async () => {
  fill(five);
  vi.resetModules();
  const { fillBox, typedText } = await import("../../www/waiting/box");
  const page = Object.assign(document.createElement("div"), {
    innerHTML: '<p class="editor"><textarea></textarea></p>',
  });
  fillBox(page, costing(3));
  expect(typedText(page)).toBe("1 1\n4 0 1\n");
});

test("version 5 gives a text's corrections, and keeps them beside another's", async () => {
  fill(five);
  const { keepGrid, recallGrid } = await visit();
  const text = "C1 = 9P1\ndemand = 5";
  const grid = recallGrid(text);
  expect(grid.rows[0].cells).toEqual(["0", "6", "0", "0", ""]);
  keepGrid("another", { ...grid, demand: "8" });
  expect([recallGrid(text), recallGrid("another").demand]).toEqual([grid, "8"]);
  keepGrid(text, null);
  expect(recallGrid(text)).toBeNull();
});
