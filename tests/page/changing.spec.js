import { caseText, expect, test } from "../support.js";

/** Holds back every solve until `window.release()`, as a large instance would. */
const holdSolves = () => {
  const [post, held] = [Worker.prototype.postMessage, []];
  Worker.prototype.postMessage = function (job) {
    if (job.kind === "prepare") held.push(() => post.call(this, job));
    else post.call(this, job);
  };
  window.release = () => {
    Worker.prototype.postMessage = post;
    held.pop()();
  };
};

const THREE = "3 1\n1 0 1\n1 0 2\n1 0 3\n9\n1\n1\n1\n";

test("an edit made while a removal is being solved goes to the brewery on show", async ({ app, page }) => {
  await app.paste(THREE);
  await app.expectAnswer("6 14/1");
  const [first, second] = [await app.pointAt("B1"), await app.pointAt("B2")];
  await page.evaluate(holdSolves);
  await page.mouse.click(...first);
  await app.click("Remove");
  await expect.poll(app.text).toMatch(/^2 1/);
  await page.mouse.click(...second);
  const cap = app.part("inspector").getByRole("textbox", { name: "c", exact: true });
  await cap.fill("5");
  await cap.press("Enter");
  await expect.poll(app.text).toBe("2 1\n1 0 5\n1 0 3\n9\n1\n1\n");
  await page.evaluate(() => window.release());
  await app.expectAnswer("8 34/1");
  await expect(app.part("inspector").getByRole("heading")).toHaveText("B1");
  await expect(cap).toHaveValue("5");
});

test("removing one brewery twice removes one", async ({ app, page }) => {
  await app.paste(THREE);
  await app.expectAnswer("6 14/1");
  const first = await app.pointAt("B1");
  await page.evaluate(holdSolves);
  await page.mouse.click(...first);
  await app.button("Remove").dblclick();
  await page.mouse.click(...first);
  await app.click("Remove");
  await app.add("store");
  await expect.poll(app.text).toBe("2 2\n1 0 2\n1 0 3\n9 3\n1 0\n1 0\n");
});

test("an instance is built from a blank start by adding and dragging, and nothing jumps", async ({ app, page }) => {
  await app.choose("Examples", "Blank");
  await app.expectAnswer("0 0/1");
  const places = () => Promise.all([app.button("Add a brewery").boundingBox(), app.canvas.boundingBox()]);
  const [before, first] = [await places(), [await app.pointAt("B1"), await app.pointAt("S1")]];
  for (const button of ["Add a brewery", "Add a brewery", "Add a store"]) await app.click(button);
  await expect(app.part("inspector").getByRole("heading")).toHaveText("S2");
  await app.click("Close");
  await expect(app.part("read-as")).toContainText("3 breweries, 2 stores");
  for (const [from, to, paths] of [
    ["B3", "S1", "1 path"],
    ["S2", "B1", "2 paths"],
    ["B3", "S1", "2 paths"],
    ["B2", "S2", "3 paths"],
  ]) {
    const [start, end] = [await app.pointAt(from), await app.pointAt(to)];
    await page.mouse.move(...start);
    await page.mouse.down();
    await page.mouse.move(...end, { steps: 4 });
    await page.mouse.up();
    await expect(app.part("read-as")).toContainText(paths);
  }
  await app.expectAnswer("6 27/2");
  expect(await places()).toEqual(before);
  expect([await app.pointAt("B1"), await app.pointAt("S1")]).toEqual(first);
  await app.click("Last step");
  await expect(app.part("narration")).toContainText("Done: 6 litres");
});

test("a generator's minimum and fixed cost can be changed, and it stays a generator", async ({ app, page }) => {
  await app.paste(caseText("power/named-columns.csv"));
  await expect(page.locator(".answer")).toContainText("8236.25");
  await app.canvas.press("ArrowDown");
  for (const [name, value, shown] of [
    ["fixed", "-100", "The cost fell by 600"],
    ["min", "450", "did not change"],
  ]) {
    const field = app.part("inspector").getByRole("textbox", { name, exact: true });
    await field.fill(value);
    await field.press("Enter");
    await expect(app.part("change")).toContainText(shown);
  }
  await expect(app.part("narration")).toContainText("At 975 MW");
  await app.click("Pour and split");
  await expect(app.part("narration")).toContainText("975 MW delivered");
  await app.paste(caseText("power/short-of-demand.csv"));
  await expect(app.part("short")).toContainText("175 MW are missing");
});

test("a refused change says why beside its field, in view on a low screen", async ({ app, page }) => {
  await page.setViewportSize({ width: 1366, height: 660 });
  await app.paste(caseText("power/three-units.m"));
  await expect(page.locator(".answer")).toContainText("8236.25");
  await app.canvas.press("ArrowDown");
  const field = app.part("inspector").getByRole("textbox", { name: "min", exact: true });
  await field.fill("9999");
  await field.press("Enter");
  const refusal = app.part("inspector").getByRole("alert");
  await expect(refusal).toContainText("above its maximum");
  await expect(refusal).toBeInViewport({ ratio: 0.9 });
  await expect(field).toBeInViewport();
});

test("undo compares only within one instance, and lets go of what it renumbers", async ({ app }) => {
  await app.choose("Examples", "Two vessels");
  await app.expectAnswer("4 32/3");
  await app.choose("Examples", "All together");
  await app.expectAnswer("12 713/12");
  await app.add("brewery");
  await expect(app.part("inspector")).toContainText("B8");
  await app.canvas.press("ControlOrMeta+z");
  await expect(app.part("read-as")).toContainText("7 breweries");
  await expect(app.part("change")).toBeVisible();
  await expect(app.part("inspector").getByRole("button", { name: "Close" })).toBeHidden();
  await app.canvas.press("ControlOrMeta+z");
  await app.expectAnswer("4 32/3");
  await expect(app.part("change")).toBeHidden();

  await app.choose("Examples", "Blank");
  await app.expectAnswer("0 0/1");
  await app.canvas.press("ControlOrMeta+z");
  await app.expectAnswer("4 32/3");
  await expect(app.page.locator(".building-bar")).toBeHidden();
});

test("a what-if can be shared from every view", async ({ app, page }) => {
  for (const [index, view] of ["Pour and split", "Tangents", "Rising water", "Proof"].entries()) {
    await app.click(view);
    await app.add("brewery");
    await expect(app.part("read-as")).toContainText(`${8 + index} breweries`);
    const address = await app.shareLink();
    await page.goto("about:blank");
    await page.goto(address);
    await expect(app.button(view)).toHaveAttribute("aria-pressed", "true");
  }
});

test("a what-if leaves the text scrolled to what it changed", async ({ app, page }) => {
  await app.load("contest/uniform");
  await page.getByRole("textbox", { name: "Find" }).fill("S80");
  await page.keyboard.press("Enter");
  await app.part("inspector").getByRole("textbox", { name: "d", exact: true }).fill("151");
  await page.keyboard.press("Enter");
  await expect(app.part("change")).toBeVisible();
  await expect(page.locator(".cm-content .lit", { hasText: "151" })).toBeInViewport();
});

test("a what-if's badge goes when the user steps on", async ({ app }) => {
  await app.add("store");
  await expect(app.part("change")).toBeVisible();
  await app.click("Previous step");
  await expect(app.part("change")).toBeHidden();
  await app.click("Next step");
  await expect(app.part("narration")).toContainText("Done");
  await expect(app.part("change")).toBeHidden();
});

test("the user's own output and points stay with the instance that they were typed for", async ({ app, page }) => {
  const fields = ["Your two output lines", "lines of λ and flow"].map((name) => page.getByRole("textbox", { name }));
  await page.getByText("Check mine").click();
  await app.click("Rising water");
  await app.click("Compare with mine");
  for (const field of fields) await field.fill("12 60");
  await app.choose("Examples", "Two vessels");
  await app.expectAnswer("4 32/3");
  await app.click("Rising water");
  for (const field of fields) await expect(field).toHaveValue("");
  await app.canvas.press("ControlOrMeta+z");
  await app.expectAnswer("12 713/12");
  await app.click("Rising water");
  for (const field of fields) await expect(field).toHaveValue("12 60");
});

test("Ctrl+Z in a card's field takes back the typing and then the change, and Undo still works", async ({
  app,
  page,
}) => {
  await app.paste(THREE);
  await app.expectAnswer("6 14/1");
  await page.mouse.click(...(await app.pointAt("B1")));
  const cap = app.part("inspector").getByRole("textbox", { name: "c", exact: true });
  await cap.fill("2");
  await cap.press("Enter");
  await app.expectAnswer("7 17/1");
  await page.keyboard.type("0");
  for (const [keys, value, answer] of [
    ["ControlOrMeta+z", "2", "7 17/1"],
    ["ControlOrMeta+z", "1", "6 14/1"],
    ["ControlOrMeta+Shift+z", "2", "7 17/1"],
  ]) {
    await page.keyboard.press(keys);
    await app.expectAnswer(answer);
    await expect(cap).toHaveValue(value);
    await expect(cap).toBeFocused();
  }
  await app.click("Undo");
  await app.expectAnswer("6 14/1");
  await expect(cap).toHaveValue("1");
  await cap.fill("3");
  await cap.blur();
  await app.expectAnswer("8 22/1");
});
