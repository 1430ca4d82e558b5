// The longest task of the page's main thread in each thing that a user does, as CPU time in the browser's own trace.

/** Longer than a move in the picture. */
const MOVE_MILLISECONDS = 800;

const click = (page, name) => page.getByRole("button", { name, exact: true }).first().click({ timeout: 0 });

async function press(page, ...keys) {
  await page.evaluate(() => document.activeElement.blur());
  for (const key of keys) {
    await page.keyboard.press(key);
    await page.waitForTimeout(MOVE_MILLISECONDS / 4);
  }
}

async function paste(page, text) {
  const [editor, cost] = [page.getByRole("textbox", { name: "Instance" }), page.getByTestId("cost")];
  const before = await cost.textContent();
  await editor.press("ControlOrMeta+a");
  await editor.evaluate((element, pasted) => {
    const clipboardData = new DataTransfer();
    clipboardData.setData("text/plain", pasted);
    element.dispatchEvent(new ClipboardEvent("paste", { clipboardData, bubbles: true, cancelable: true }));
  }, text);
  await page.waitForFunction((old) => document.querySelector("[data-testid=cost]").textContent !== old, before);
}

async function save(page, name) {
  await click(page, "Share");
  await Promise.all([page.waitForEvent("download"), page.locator(".menu-list").getByRole("button", { name }).click()]);
}

const KEYS = ["Home", "ArrowRight", "ArrowRight", "Shift+ArrowRight", "End", "ArrowLeft"];

/** In this order, since each starts where the one before has left the page. */
export const ACTIONS = {
  paste,
  "keys in the first view": async (page) => {
    await press(page, "ArrowLeft", "ArrowRight");
    // With one demand the keys change the text, and its solution must not arrive during the next action.
    await page.waitForTimeout(MOVE_MILLISECONDS);
    await page.locator(".answer[aria-busy=false]").waitFor({ state: "attached" });
  },
  "keys in Pour and split": async (page) => {
    await click(page, "Pour and split");
    await press(page, ...KEYS);
  },
  "keys in the network": (page) => press(page, "n", ...KEYS, "n"),
  "opening Rising water": (page) => click(page, "Rising water"),
  "keys in Rising water": (page) => press(page, ...KEYS),
  "Play in Rising water": async (page) => {
    await page.getByRole("slider", { name: /level/i }).fill("400");
    await press(page, " ");
    await page.waitForTimeout(MOVE_MILLISECONDS);
    await press(page, " ");
  },
  "Table in Rising water": async (page) => {
    await click(page, "Table");
    await press(page, "ArrowLeft");
    await page.locator(".state-table .row button").nth(1).click();
    await press(page, "ArrowLeft");
    await click(page, "Table");
  },
  Proof: (page) => click(page, "Proof"),
  "SVG export": (page) => save(page, "SVG"),
  "worked solution": (page) => save(page, "Worked solution"),
};

/** In milliseconds: the longest task, and all of them together. */
export async function traceTasks(page, act) {
  const browser = page.context().browser();
  await browser.startTracing(page, { categories: ["devtools.timeline", "disabled-by-default-devtools.timeline"] });
  await act();
  await page.waitForTimeout(MOVE_MILLISECONDS);
  await page.evaluate(() => console.timeStamp("end"));
  const events = JSON.parse(await browser.stopTracing()).traceEvents;
  const end = events.find(({ name }) => name === "TimeStamp");
  const tasks = events.filter(({ name, pid, tid }) => name === "RunTask" && pid === end.pid && tid === end.tid);
  const lengths = tasks.map(({ tdur }) => (tdur ?? 0) / 1000);
  return {
    longest: lengths.reduce((most, length) => Math.max(most, length)),
    total: lengths.reduce((sum, length) => sum + length),
  };
}
