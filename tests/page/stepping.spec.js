import { casesIn, caseText, expect, test } from "../support.js";

test("the sample gives 8 and 42/1, and steps to the end and back", async ({ app }) => {
  await app.editor.fill(caseText("contest/sample.in"));
  await app.expectAnswer("8 42/1");
  const pictures = [await app.pixels()];
  const last = Number(await app.slider.getAttribute("max"));
  for (let step = 1; step <= last; step++) {
    await app.click("Next step");
    pictures.push(await app.pixels());
  }
  expect(new Set(pictures).size).toBe(last + 1);
  await expect(app.part("narration")).toContainText("Done: 8 litres");
  for (let step = last - 1; step >= 0; step--) {
    await app.click("Previous step");
    expect((await app.pixels()) === pictures[step], `step ${step}`).toBe(true);
  }
});

for (const folder of ["edge", "contest"]) {
  test(`every ${folder} case gives its answer and can be seen to the end`, async ({ app }) => {
    for (const name of casesIn(folder)) {
      await app.load(`${folder}/${name.replace(".in", "")}`);
      await app.click("Last step");
      await expect(app.part("narration")).toContainText("Done");
    }
  });
}

test("rounds are named on the slider, stepped over and jumped to", async ({ app, page }) => {
  const marks = app.part("round-marks");
  await expect(marks.locator("span")).toHaveText([
    "Fit",
    "Round 1 · splits",
    "Round 2 · λ = 13/3",
    "Round 3 · λ = 9",
    "Sum",
  ]);
  await expect(marks.locator("i")).toHaveClass(["", "", "marked", "marked", ""]);
  await page.keyboard.press("+");
  for (const [button, step] of [
    ["Next round", 2],
    ["Next round", 11],
    ["Next round", 15],
    ["Next round", 23],
    ["Previous round", 15],
    ["Previous round", 11],
    ["First step", 0],
  ]) {
    await app.click(button);
    await expect(app.slider).toHaveValue(String(step));
  }
  await app.part("position").click();
  await app.part("groups").getByRole("button", { name: "B1 B2 · 3 L · λ = 13/3" }).click();
  await expect(app.part("position")).toHaveText("round 2 of 3 · step 11 of 23");
});

test("the keys step and play, but not while typing", async ({ app, page }) => {
  for (const [key, step] of [
    ["ArrowRight", 1],
    ["End", 23],
    ["ArrowLeft", 22],
    ["Shift+ArrowLeft", 15],
    ["Home", 0],
  ]) {
    await page.keyboard.press(key);
    await expect(app.slider).toHaveValue(String(step));
  }
  await page.keyboard.press("Space");
  await expect(app.button("Pause")).toBeVisible();
  await page.keyboard.press("Space");
  await app.goTo(5);
  for (const key of ["ArrowRight", "End", "Home"]) await app.editor.press(key);
  await expect(app.slider).toHaveValue("5");
  await app.editor.press("Space");
  await expect(app.button("Play")).toBeVisible();
  expect(await app.text()).toMatch(/^ 7 4/);
});

test("playing a full-size instance takes a minute on the page's clock, and less at speed", async ({
  blank: app,
  page,
  site,
}) => {
  // Two minutes of frames are painted, so the picture is small.
  await page.setViewportSize({ width: 390, height: 600 });
  await page.clock.install();
  await page.goto(site);
  await app.load("contest/uniform");
  await page.clock.pauseAt(Date.now() + 60_000);
  for (const [speed, seconds, everyPath] of [
    ["1", 60, false],
    ["1", 60, true],
    ["16", 60 / 16, true],
  ]) {
    await page.getByLabel("Every path").setChecked(everyPath);
    await page.getByRole("combobox", { name: "Speed" }).selectOption(speed);
    await app.click("Play");
    await page.clock.runFor(seconds * 900);
    await expect(app.button("Pause")).toBeVisible();
    await page.clock.runFor(seconds * 150);
    await expect(app.part("narration")).toContainText("Done");
    await expect(app.button("Play")).toBeVisible();
  }
});

test("at full size, Play takes the first round slowly and then speeds up", async ({ blank: app, page, site }) => {
  await page.clock.install();
  await page.goto(site);
  await app.load("contest/uniform");
  await page.clock.pauseAt(Date.now() + 60_000);
  await app.click("Play");
  await page.clock.runFor(1500);
  for (const said of [
    "ignore cost",
    "one marginal cost",
    "straight",
    "make room",
    "more reroutes",
    "choked",
    "off with",
  ]) {
    await expect(app.part("narration")).toContainText(said);
    await page.clock.runFor(3600);
  }
  await page.clock.runFor(7200);
  await expect(app.part("position")).not.toContainText(/round [12] of/);
});

test("on a small instance, Play leaves time to read each sentence", async ({ blank: app, page, site }) => {
  await page.clock.install();
  await page.goto(site);
  await app.settled();
  await page.clock.pauseAt(Date.now() + 60_000);
  await app.click("Play");
  for (const step of ["1", "2", "3"]) {
    await expect(app.slider).toHaveValue(step);
    const words = (await app.part("narration").textContent()).split(" ").length;
    // At 250 words a minute.
    await page.clock.runFor(words * 240);
    await expect(app.slider).toHaveValue(step);
    while ((await app.slider.inputValue()) === step) await page.clock.runFor(100);
  }
});

test("at a split the unsent wine crosses over, and the next pour levels one side, as the labels say", async ({
  app,
}) => {
  const texts = async (step) => {
    await app.goTo(step);
    return (await app.labels()).map(({ text }) => text);
  };
  expect(await texts(9)).toEqual(expect.arrayContaining(["routing", "12 L", "7/2 L", "3/2 L", "5/2 L"]));
  expect(await texts(10)).toEqual(
    expect.arrayContaining(["choked", "3 L", "↓ 2 L less", "↑ makes those 2 L instead", "waiting", "9 L", "9/2 L"]),
  );
  expect(await texts(11)).toEqual(expect.arrayContaining(["λ = 13/3", "13/6 L", "5/6 L", "9/2 L"]));
  expect(await texts(0)).toEqual(expect.arrayContaining(["x²", "2x² + x", "6x"]));
});

test("every example solves and says what to watch", async ({ app, page }) => {
  const answers = {
    "Two vessels": "32/3",
    "A cap": "16/1",
    "A linear tie": "16/1",
    "A reroute": "8/1",
    "A split": "49/2",
    "All together": "713/12",
    "The contest sample": "42/1",
    "Three generators": "81574487413/9954960",
  };
  for (const [name, cost] of Object.entries(answers)) {
    await app.choose("Examples", name);
    await app.settled();
    await expect(app.part("cost")).toHaveText(cost);
    await expect(app.part("notice")).toBeVisible();
  }
  await app.choose("Examples", "Full contest size");
  await expect(app.part("read-as")).toContainText("100 breweries, 100 stores, 450 paths");
  await app.set("Help");
  await expect(page.getByRole("dialog")).toContainText("marginal cost");
});
