import { caseText, expect, gensokyo, test } from "../support.js";

test("changing a value rewrites the text, shows the change in cost, and can be undone", async ({ app, page }) => {
  await app.paste(`# mine\n${caseText("edge/equalise.in")}`);
  await app.expectAnswer("1 2/3");
  await page.mouse.click(...(await app.pointAt("B2")));
  const a = app.part("inspector").getByRole("textbox", { name: "a", exact: true });
  await a.fill("-1");
  await a.press("Enter");
  await expect(app.part("inspector").getByRole("alert")).toContainText("is negative");
  await expect(a).toHaveValue("-1");
  await a.fill("1");
  await a.press("Enter");
  await expect(app.part("change")).toHaveText("▼ The cost fell by 1/6.");
  expect(await app.text()).toBe("# mine\n2 1\n1 0 9\n1 0 9\n1\n1\n1\n");
  await a.fill("x");
  await a.press("Enter");
  await expect(app.part("inspector").getByRole("alert")).toBeVisible();
  await app.canvas.press("ControlOrMeta+z");
  await expect(app.part("inspector").getByRole("alert")).toBeHidden();
  await app.expectAnswer("1 2/3");
  await expect(a).toHaveValue("2");
});

test("breweries, stores and paths are added and removed on the picture", async ({ app, page }) => {
  await app.load("edge/equalise");
  await app.add("store");
  await expect(app.part("read-as")).toContainText("2 stores");
  const first = await app.pointAt("B1");
  await app.click("Add or remove a path…");
  await page.mouse.click(...first);
  await app.expectAnswer("4 11/1");
  await app.click("Add or remove a path…");
  await page.getByRole("spinbutton", { name: "Number" }).fill("2");
  await app.click("Apply");
  await app.expectAnswer("4 32/3");
  await app.click("B1 → S2");
  await app.click("Remove");
  await app.expectAnswer("4 19/1");
  await page.mouse.click(...(await app.pointAt("B2")));
  await app.click("Remove");
  await app.expectAnswer("1 1/1");
  await app.add("brewery");
  await expect(app.part("read-as")).toContainText("2 breweries");
  await page.keyboard.down("Shift");
  await page.mouse.click(...(await app.pointAt("S2")));
  await app.expectAnswer("4 10/1");
  expect(await app.text()).toBe("2 2\n1 0 9\n1 0 3\n1 3\n1 0\n0 1\n");
});

test("predict is off until asked for, then stops to ask, and says why", async ({ app, page }) => {
  await app.goTo(2);
  await expect(app.part("predict")).toBeHidden();
  await app.set("Predict each round");
  await expect(app.part("round-marks").locator("span")).toHaveCount(0);
  await app.part("position").click();
  await expect(app.part("groups").getByRole("button")).toHaveCount(1);
  await page.keyboard.press("Escape");
  await app.part("predict").getByLabel("B1").check();
  await app.part("predict").getByLabel("B2").check();
  await app.click("These are choked");
  await expect(app.part("predict")).toContainText(
    "Right. It splits: B1 and B2 are choked, being asked for more than the 3 litres that S1 can hold",
  );
  await app.click("Show me");
  await expect(app.part("narration")).toContainText("cannot be sent");

  await page.getByRole("combobox", { name: "Speed" }).selectOption("16");
  await app.click("Play");
  await expect(app.button("It settles")).toBeVisible();
  await expect(app.button("Play")).toBeVisible();
  await expect(app.slider).toHaveValue("11");
  await app.part("predict").getByLabel("B1").check();
  await app.click("These are choked");
  await expect(app.part("predict")).toContainText("Not quite. It settles");
});

test("the Random menu makes what the command makes", async ({ app, page }) => {
  await app.click("Examples");
  await page.getByText("Random").click();
  await page.getByLabel("Family").selectOption("primes");
  await page.getByRole("spinbutton", { name: "Breweries" }).fill("40");
  await page.getByLabel("Limits").selectOption("qoj");
  await page.getByLabel("Seed").fill("7");
  await expect(page.getByLabel("Keep the promise")).toBeChecked();
  await app.click("Generate");
  await expect(app.part("read-as")).toContainText("40 breweries");
  await expect(app.part("notice")).toBeHidden();
  const flags = "generate --family primes -n 40 -m 6 --seed 7 --judge qoj --promise".split(" ");
  expect(String(await app.exported("contest text"))).toBe(gensokyo(flags).stdout);
});
