import { PNG } from "pngjs";
import { expect, test } from "../support.js";

test("a worked solution is one file with the instance, the working of each round, the plan and the proof", async ({
  app,
  context,
}) => {
  const name = "<img src=x onerror=a()>";
  const breweries = [
    { name, a: 1, b: 0, c: 5 },
    { a: 1, b: 0, c: 5 },
    { a: 1, b: 2, c: 5 },
  ];
  await app.paste(
    JSON.stringify({
      breweries,
      stores: [{ d: 1 }, { d: 6 }],
      paths: [
        [1, 1],
        [2, 1],
        [2, 2],
        [3, 2],
      ],
    }),
  );
  await app.expectAnswer("7 49/2");
  await app.goTo(3);
  const [sheet, requests] = [await context.newPage(), []];
  sheet.on("request", (request) => requests.push(request.url()));
  await sheet.setContent(String(await app.exported("Worked solution")));
  await expect(sheet.locator("pre").first()).toContainText(name);
  await expect(sheet.locator("section").first().locator("dd")).toHaveText([
    /λ\/2 \+ λ\/2 \+ \(λ − 2\)\/2 = 7.*λ = 16\/3/,
    /= 8\/3.*B2 = 8\/3.*B3 = 5\/3/,
    /^<img.* must send 8\/3, but reaches only S1, with room for 1\. .* 1 litre in round 2, .* 6 litres in round 3/,
  ]);
  await expect(sheet.locator("section svg")).toHaveCount(3);
  await expect(sheet.locator("table").last().locator("tbody tr")).toHaveText([
    /1211 to S1$/,
    /^B27\/2749\/4/,
    /^B3/,
    "Total749/2",
  ]);
  await expect(sheet.locator(".sum")).toContainText("1 + 49/4 + 45/4 = 49/2 = 24.5");
  await expect(sheet.getByText("No more fits.")).toBeVisible();
  expect([await sheet.locator("img, script, link").count(), requests]).toEqual([0, []]);
  expect((await sheet.pdf()).length).toBeGreaterThan(10_000);
  await expect(app.slider).toHaveValue("3");
});

test("at contest size a worked solution follows the method on show", async ({ app }) => {
  await app.load("contest/uniform");
  expect(String(await app.exported("Worked solution"))).toMatch(/Round 1: \d+ litres from 100 breweries.*?·λ ≈/);
  await app.click("Tangents");
  await expect(app.part("pseudocode")).toContainText("each cut is a line");
  expect(String(await app.exported("Worked solution"))).toContain("For 82 stretches in a row");
});

test("a worked solution names the columns that are in doubt", async ({ app, page }) => {
  await app.paste("c1,Pmax,Avail\n7,9,0.5\ndemand = 6");
  await expect(page.locator(".answer")).toContainText("Optimal, if this table is right");
  expect(String(await app.exported("Worked solution"))).toMatch(/Avail\S* is not used/);
});

test("an exported picture has its sentence under it, on white even in the dark theme", async ({ app, page }) => {
  await app.set("Dark theme");
  await app.goTo(14);
  const caption = [...String(await app.exported("SVG")).matchAll(/class="caption".*?>(.*?)</g)].map(([, line]) => line);
  expect(caption.join(" ")).toBe(await app.part("narration").textContent());
  const { data, height } = PNG.sync.read(await app.exported("PNG"));
  expect([...data.subarray(0, 4), ...data.subarray(-4)]).toEqual(Array(8).fill(255));
  expect(height).toBeGreaterThan(2 * (await app.canvas.boundingBox()).height + 30);
  await expect(page.locator("html")).toHaveAttribute("data-theme", "dark");
});

test("a worked solution makes up no maximum", async ({ app }) => {
  await app.paste("c1,Pmax\n9,Inf\n20,50\ndemand = 30");
  await expect(app.part("schedule")).toBeVisible();
  expect(String(await app.exported("Worked solution"))).toMatch(/<td>∞<\/td>.*<td>50<\/td>/);
});

test("a worked solution has no level where the minimums make the demand, and keeps a name's direction to itself", async ({
  app,
}) => {
  await app.paste("name,c2,c1,Pmin,Pmax\nمحطة,0.01,8,20,100\nתחנה,0.02,6,30,100\ndemand = 50");
  await app.expectAnswer("50 362/1");
  const html = String(await app.exported("Worked solution"));
  expect(html).toContain("The minimums alone make the whole volume");
  expect(html).not.toMatch(/level 0|λ = 0/);
  expect(html).toContain("\u2068محطة\u2069 and \u2068תחנה\u2069");
});
