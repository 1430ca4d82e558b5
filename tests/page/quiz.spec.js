// A quiz tells nothing until it is answered, wherever the student goes.
import { expect, frozen, test } from "../support.js";

test("Share gives a link that opens as a quiz, and the visitor's setting stays", async ({ app, page, site }) => {
  await app.goTo(2);
  const quiz = await app.shareLink("Copy a quiz");
  expect(quiz).toContain("/?predict#v1.");
  await page.goto(quiz);
  await expect(app.button("It settles")).toBeVisible();
  expect(await app.shareLink()).not.toContain("predict");
  await app.click("Table");
  await expect(page.getByRole("columnheader", { name: "At this step" }).first()).toBeVisible();
  await expect(page.getByText("Final plan")).toHaveCount(0);
  await page.goto(site);
  await app.goTo(2);
  await expect(app.part("narration")).toContainText("Ignoring paths");
  await expect(app.part("predict")).toHaveCount(0);
});

test("a link with nothing left to ask starts from the beginning", async ({ app, page, site }) => {
  await app.click("Last step");
  for (const link of [await app.shareLink("Copy a quiz"), `${site}?predict#${frozen("link-v1-tangents.txt").trim()}`]) {
    await page.goto("about:blank");
    await page.goto(link);
    await expect(app.slider).toHaveValue("0");
    for (let step = 0; step < 2; step++) await app.click("Next step");
    await expect(app.button("It settles")).toBeVisible();
  }
});

async function openQuiz(app) {
  await app.goTo(2);
  await app.page.goto(await app.shareLink("Copy a quiz"));
  await expect(app.button("It settles")).toBeVisible();
}

async function roundTrip(page, name) {
  await page.getByRole("link", { name }).first().click();
  await page.getByRole("link", { name: "Back to the full page" }).first().click();
}

for (const name of ["Learn how it works", "Test my program"]) {
  test(`${name} leads back to the same question, in a link's text and in one's own`, async ({ app, page }) => {
    await openQuiz(app);
    const address = page.url();
    await app.goTo(11);
    await roundTrip(page, name);
    await expect(app.part("position")).toHaveText("round 2 · step 11");
    await expect(page).toHaveURL(address);

    await app.load("contest/sample");
    await app.goTo(2);
    await roundTrip(page, name);
    await app.expectAnswer("8 42/1");
    await expect(app.part("position")).toHaveText("round 1 · step 2");
    await expect(app.button("It settles")).toBeVisible();
  });
}

test("a quiz that was copied at its end starts afresh in a tab that has another open", async ({ app, page }) => {
  await app.load("contest/sample");
  await app.click("Last step");
  const finished = await app.shareLink("Copy a quiz");
  await app.load("edge/sketch");
  await openQuiz(app);
  for (const open of [() => page.goto(finished), () => app.paste(finished)]) {
    await open();
    await app.expectAnswer("8 42/1");
    await expect(app.slider).toHaveValue("0");
    await page.goBack();
    await app.expectAnswer("12 713/12");
    await expect(app.button("It settles")).toBeVisible();
  }
});

test("in Present too, a view waits until the quiz is ended, and a reload does not bring that back", async ({
  app,
  page,
}) => {
  await openQuiz(app);
  await page.keyboard.press("p");
  await app.click("Proof");
  await expect(app.button("It settles")).toBeVisible();
  await app.click("End the quiz");
  await expect(app.button("Proof")).toHaveAttribute("aria-pressed", "true");
  await page.reload();
  await app.click("Pour and split");
  await expect(app.part("position")).toContainText("step 2 of 23");
});

test("ending a link's quiz leaves the visitor's own setting on", async ({ app, page, site }) => {
  await app.set("Predict each round");
  await openQuiz(app);
  await page.setViewportSize({ width: 390, height: 700 });
  await page.locator(".proven").click();
  await expect(app.button("End the quiz")).toBeInViewport();
  await app.click("End the quiz");
  await expect(app.button("Proof")).toHaveAttribute("aria-pressed", "true");
  await page.goto(site);
  await app.goTo(2);
  await expect(app.button("It settles")).toBeVisible();
});
