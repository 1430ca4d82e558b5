import { expect, frozen, test } from "../support.js";

test("a released link into the middle of a 100 × 100 run opens at the same path", async ({ blank: app, site }) => {
  await app.page.goto(`${site}#${frozen("link-v1-mid-run.txt").trim()}`);
  await expect(app.slider).toHaveValue("399");
  await expect(app.slider).toHaveAttribute("max", "723");
  await expect(app.part("narration")).toContainText(/^B37 has .* to S1 while B2 moves .* from S1 to S45 /);
});

test("a link that the released stress made gets its verdict, and no note", async ({ blank: app, page, site }) => {
  await page.goto(`${site}#${frozen("link-v1-stress.txt").trim()}`);
  await expect(app.part("expected")).toContainText("the cost is impossibly low, by 1");
  await expect(page.getByText(/skipped/i)).toHaveCount(0);
});
