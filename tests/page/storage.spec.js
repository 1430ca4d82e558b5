import { caseText, drive, expect, frozen, test } from "../support.js";

/** An instance whose answer is `1 ${a}/1`, of about this many characters. */
const costing = (a, length = 0) => `1 1\n${a} 0 1\n1\n1\n${`#${"x".repeat(98)}\n`.repeat(length / 100)}`;

async function write(app, a, length) {
  // A tab in the background gets few frames, and every action waits for some.
  await app.page.bringToFront();
  // A paste before the page is live is no edit: it sets the saved text aside.
  await app.page.locator(".cm-editor").waitFor();
  await app.paste(costing(a, length));
  await app.expectAnswer(`1 ${a}/1`);
}

async function openTab(context, site) {
  const tab = drive(await context.newPage());
  await tab.page.goto(site);
  await tab.settled();
  return tab;
}

/** The Examples menu lists the user's own texts of these costs, in this order. */
async function expectOwn(app, costs) {
  await app.page.bringToFront();
  await expect(async () => {
    await app.page.keyboard.press("Escape");
    await app.click("Examples");
    const listed = app.page.getByRole("button", { name: "Your own text" });
    await expect(listed).toHaveText(
      costs.map((a) => new RegExp(`⏎ ${a} 0 1`)),
      { timeout: 2000 },
    );
  }).toPass({ timeout: 15_000 });
  await app.page.keyboard.press("Escape");
}

test("text, even bad text, and settings survive a reload", async ({ app, page }) => {
  await page.getByRole("combobox", { name: "Speed" }).selectOption("4");
  await app.set("Dark theme");
  await app.paste("2 1\nhalf done");
  await page.reload();
  await expect(app.part("error")).toContainText("Line 2");
  expect(await app.text()).toBe("2 1\nhalf done");
  await expect(page.getByRole("combobox", { name: "Speed" })).toHaveValue("4");
  await expect(page.locator("html")).toHaveAttribute("data-theme", "dark");
});

test("storage of version 1 still opens whole, and gives way to a later text", async ({ app, page, context, site }) => {
  await page.evaluate((stored) => void Object.assign(localStorage, stored), JSON.parse(frozen("storage-v1.json")));
  await page.reload();
  await app.expectAnswer("1 2/3");
  await expect(page.locator("html")).toHaveAttribute("data-theme", "dark");
  await expect(page.getByRole("combobox", { name: "速度" })).toHaveValue("4");
  await expect(app.button("跟随")).toHaveAttribute("aria-pressed", "true");
  await page.locator("header").getByRole("button").last().click();
  await expect(page.getByRole("button", { name: "每轮先预测" })).toHaveAttribute("aria-pressed", "true");
  await page.keyboard.press("Escape");
  await app.choose("示例", "你自己的文本");
  await app.expectAnswer("2 6/1");
  await write(app, 7);
  await page.reload();
  await app.expectAnswer("1 7/1");
  await (await openTab(context, site)).expectAnswer("1 7/1");
});

test("choosing an example can be undone, even after another and a reload", async ({ app, page }) => {
  await app.load("edge/two-levels");
  await app.choose("Examples", "A cap");
  await app.part("notice").getByRole("button", { name: "Undo" }).click();
  await app.expectAnswer("8 1391/20");
  await app.choose("Examples", "A cap");
  await app.choose("Examples", "A split");
  await page.reload();
  await app.choose("Examples", /Your own text 3 2 ⏎ 1 0 9/);
  await app.expectAnswer("8 1391/20");
});

test("storage of version 2 opens whole", async ({ blank: app, page, context, site }) => {
  await page.route(`${site}empty`, (route) => route.fulfill({ contentType: "text/html", body: "" }));
  await page.goto(`${site}empty`);
  await page.evaluate(
    async (stored) => {
      Object.assign(localStorage, stored.localStorage);
      Object.assign(sessionStorage, stored.sessionStorage);
      const { name, version, entries, texts, migrated } = stored.indexedDB;
      const request = indexedDB.open(name, version);
      request.onupgradeneeded = () => {
        const store = request.result.createObjectStore("entries", { keyPath: "id" });
        for (const entry of entries) store.put(entry);
        for (const [storeName, values] of Object.entries({ texts, migrated })) {
          const plain = request.result.createObjectStore(storeName);
          for (const [key, value] of Object.entries(values)) plain.put(value, key);
        }
      };
      await new Promise((done) => request.addEventListener("success", done));
    },
    JSON.parse(frozen("storage-v2.json")),
  );
  await page.goto(site);
  await app.expectAnswer("1 3/1");
  await expect(page.locator("html")).toHaveAttribute("data-theme", "dark");
  await expectOwn(app, [5, 2]);
  await (await openTab(context, site)).expectAnswer("1 5/1");
  await app.choose("Examples", "⏎ 2 0 1");
  await app.expectAnswer("1 2/1");
});

for (const length of [0, 2_900_000, 6_000_000]) {
  test(`two tabs each keep their own text of ${length} characters, and their backups`, async ({
    app,
    context,
    site,
  }) => {
    await write(app, 2, length);
    await app.page.reload();
    const other = await openTab(context, site);
    await other.expectAnswer("1 2/1");
    await write(other, 3, length);
    await other.page.reload();
    await app.page.reload();
    await app.expectAnswer("1 2/1");
    await other.expectAnswer("1 3/1");

    for (const tab of [app, other]) {
      await tab.page.bringToFront();
      await tab.choose("Examples", "A reroute");
    }
    await app.page.reload();
    await app.expectAnswer("4 8/1");
    await expectOwn(app, [3, 2]);
    await app.choose("Examples", "⏎ 2 0 1");
    await app.expectAnswer("1 2/1");
  });
}

async function duplicate(app, site) {
  const copy = drive(await app.page.context().newPage());
  await copy.page.route(`${site}empty`, (route) => route.fulfill({ contentType: "text/html", body: "" }));
  await copy.page.goto(`${site}empty`);
  const stored = await app.page.evaluate(() => ({ ...sessionStorage }));
  await copy.page.evaluate((it) => void Object.assign(sessionStorage, it), stored);
  await copy.page.goto(site);
  await copy.settled();
  return copy;
}

const close = ({ page }) => Promise.all([page.waitForEvent("close"), page.close({ runBeforeUnload: true })]);

for (const edited of ["copy", "original"]) {
  test(`when a tab is duplicated, the ${edited} edited and the other closed, both texts are kept`, async ({
    app,
    site,
  }) => {
    await write(app, 2);
    await app.page.reload();
    await app.settled();
    const copy = await duplicate(app, site);
    await copy.page.reload();
    await copy.expectAnswer("1 2/1");
    const [staying, leaving] = edited === "copy" ? [copy, app] : [app, copy];
    await write(staying, 3);
    await staying.page.reload();
    await leaving.button("Next step").click();
    await close(leaving);
    await staying.expectAnswer("1 3/1");
    await expectOwn(staying, [2]);
  });
}

test("a tab's edits replace its draft, across reloads and visits to the essay too", async ({ app, page }) => {
  await write(app, 2);
  await page.reload();
  await write(app, 3);
  await page.getByRole("link", { name: "Learn how it works" }).click();
  await page.getByRole("link", { name: "Back to the full page" }).first().click();
  await write(app, 4);
  await app.choose("Examples", "A reroute");
  await expectOwn(app, [4]);
});

test("when the browser closes the database, saving goes on", async ({ blank: app, page, site }) => {
  await page.addInitScript(() => {
    const { transaction } = IDBDatabase.prototype;
    IDBDatabase.prototype.transaction = function (...args) {
      window.connection = this;
      return transaction.apply(this, args);
    };
  });
  await page.goto(site);
  for (const a of [2, 3]) {
    await app.settled();
    await page.evaluate(() => window.connection.close());
    await write(app, a);
    await app.choose("Examples", "A reroute");
  }
  await expectOwn(app, [3, 2]);
  await expect(page.getByText("would not store")).toHaveCount(0);
  await page.reload();
  await expectOwn(app, [3, 2]);
});

test("a reload keeps the view and the step, but a link that is opened again starts where it says", async ({
  app,
  page,
}) => {
  await app.load("edge/two-levels");
  await app.click("Tangents");
  await expect(app.button("Tangents")).toHaveAttribute("aria-pressed", "true");
  await app.goTo(5);
  await page.reload();
  await expect(app.button("Tangents")).toHaveAttribute("aria-pressed", "true");
  await expect(app.slider).toHaveValue("5");

  const link = await app.shareLink();
  await page.goto("about:blank");
  await page.goto(link);
  await app.goTo(7);
  await page.reload();
  await expect(app.slider).toHaveValue("7");
  await page.goto("about:blank");
  await page.goto(link);
  await expect(app.slider).toHaveValue("5");
});

test("what version 3 keeps in a tab opens whole", async ({ blank: app, page, site }) => {
  await page.goto(site);
  await page.addInitScript(
    ({ sessionStorage: stored, historyState }) => {
      Object.assign(sessionStorage, stored);
      history.replaceState(historyState, "");
    },
    JSON.parse(frozen("storage-v3.json")),
  );
  await page.reload();
  await app.expectAnswer("1 3/1");
  await expect(app.button("Tangents")).toHaveAttribute("aria-pressed", "true");
  await expect(app.slider).toHaveValue("2");
});

test("a what-if on an example is not the user's own, but one on their text or a blank start is", async ({ app }) => {
  const addStore = async (stores) => {
    await app.add("store");
    await expect(app.part("read-as")).toContainText(`${stores} stores`);
  };
  await write(app, 2);
  await addStore(2);
  await app.choose("Examples", "All together");
  await addStore(5);
  await app.page.getByRole("button", { name: "Undo" }).first().click();
  await app.choose("Examples", "Blank");
  await addStore(2);
  await app.choose("Examples", "A split");
  await app.click("Examples");
  await expect(app.page.getByRole("button", { name: "Your own text" })).toHaveText([/1 2 ⏎ 1 0 3/, /1 2 ⏎ 2 0 1/]);
});

test("a text that does not fit is mentioned, and costs no older backup", async ({ app, page }) => {
  await write(app, 2);
  await app.choose("Examples", "A reroute");
  await page.evaluate(() => {
    const { put } = IDBObjectStore.prototype;
    IDBObjectStore.prototype.put = function (value, ...key) {
      if (!(value.length > 1000)) return put.call(this, value, ...key);
      this.transaction.abort();
      throw new DOMException("full", "QuotaExceededError");
    };
  });
  await write(app, 3, 2000);
  await expect(page.getByText("closing the tab will lose it")).toBeVisible();
  expect(String(await app.download(() => app.click("Save the file")))).toBe(costing(3, 2000));
  await app.choose("Examples", "A reroute");
  await expect(app.part("error")).toContainText("would not store your own text");
  await expectOwn(app, [3, 2]);
  await page.reload();
  await expectOwn(app, [2]);
});

test("a save that a reload cut short is made again", async ({ app, page, context, site }) => {
  const tab = JSON.stringify({ id: "unwritten", isDraft: true, isOwn: true, text: costing(2) });
  await page.evaluate((it) => sessionStorage.setItem("gensokyo/v2/tab", it), tab);
  await page.reload();
  await app.expectAnswer("1 2/1");
  await (await openTab(context, site)).expectAnswer("1 2/1");
});

test("closing the tab right after a key loses nothing", async ({ app, page, context, site }) => {
  await app.paste(costing(2));
  await Promise.all([page.waitForEvent("close"), page.close({ runBeforeUnload: true })]);
  await (await openTab(context, site)).expectAnswer("1 2/1");
});

test("a tab whose long text the browser has dropped says so", async ({ app, page }) => {
  const tab = JSON.stringify({ id: "gone", isDraft: true, isOwn: true });
  await page.evaluate((it) => sessionStorage.setItem("gensokyo/v2/tab", it), tab);
  await page.reload();
  await expect(app.part("error")).toContainText("did not keep this tab's text");
});

const storages = {
  blocked: () => {
    for (const name of ["localStorage", "sessionStorage", "indexedDB"]) {
      Object.defineProperty(window, name, {
        get: () => {
          throw new DOMException("blocked", "SecurityError");
        },
      });
    }
  },
  full: () => {
    Storage.prototype.setItem = IDBObjectStore.prototype.put = () => {
      throw new DOMException("full", "QuotaExceededError");
    };
  },
};

for (const [name, sabotage] of Object.entries(storages)) {
  test(`${name} storage breaks nothing, and is mentioned`, async ({ blank: app, page, site }) => {
    await page.addInitScript(sabotage);
    await page.goto(site);
    await app.set("Dark theme");
    await expect(page.getByText("would not store your settings")).toBeVisible();
    await app.paste(caseText("edge/equalise.in"));
    await expect(page.getByText("a reload will lose it")).toBeVisible();
    await app.expectAnswer("1 2/3");
  });
}
