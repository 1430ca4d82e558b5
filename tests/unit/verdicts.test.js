// What the page says of a contestant's output. The rules themselves are tested in src/judge/.
import { expect, test } from "vitest";
import { click, fill, load, paste, speak, textOf, textsOf } from "./page.js";

const JUMP = "1 1\n0 50 1\n1\n1\n";

async function verdictOn(output, field = "Your two output lines") {
  await fill(field, output);
  return textOf("verdict");
}

async function comparisonOf(points) {
  if (!document.querySelector(".compare textarea")) await click("Compare with mine");
  await fill(document.querySelector(".compare textarea").getAttribute("aria-label"), points);
  return textOf("comparison");
}

test.each([
  ["12\n713/12", "✓ Right: the judge would accept it."],
  ["11\n713/12", "✗ The volume is too low by 1: more can be stored."],
  ["15\n713/12", "✗ The volume is too high by 3: that much cannot be stored."],
  ["12\n60/1", "✗ The volume is right, but the cost is too high by 7/12: a cheaper plan exists."],
  ["12\n59/1", "✗ The volume is right, but the cost is impossibly low, by 5/12: no plan is that cheap."],
  ["12\n1426/24", "✗ The cost has the right value, but both its terms can be divided by 2: the fraction is unreduced."],
  ["12.0\n713/12", "✗ The values are right, but the judge wants “12.0” written as 12."],
  ["12", "✗ Expected two values, the volume and the cost, found 1."],
  ["<b>12</b> 1", "✗ “<b>12</b>” is not a non-negative number."],
  ["$&x 1", "✗ “$&x” is not a non-negative number."],
])("Check mine on %j", async (output, verdict) => expect(await verdictOn(output)).toBe(verdict));

test("a long difference is rounded, with its exact value on demand", async () => {
  expect(await verdictOn("12 60000000000001/999999999999")).toContain("too high by ≈0.5833: a cheaper");
  expect(textsOf("[data-testid=verdict] button.rounded")).toHaveLength(1);
});

test.each([
  ["12 -5/3", "A wrong sign or a subtraction the wrong way round", "负"],
  ["12 -1294967296/3", "Overflow is a likely cause: the output is negative.", "很可能是溢出：输出是负数。"],
  ["12 //25417024740900", "Overflow is a likely cause: the output has punctuation for digits", "标点"],
  ["12 5941666/100000", "Lost precision is a likely cause", "精度"],
  ["12 569/12", "short by exactly what the jumps cost, 12.", "跳跃的费用 12"],
  ["12 0/0", "Division by zero is a likely cause", "除以零"],
])("Check mine gives the likely cause of %j in both languages", async (output, english, chinese) => {
  expect(await verdictOn(output)).toContain(english);
  await speak("zh");
  expect(textOf("verdict")).toContain(chinese);
});

test("input that no judge could give gets no cross, and no cause", async () => {
  await load("contest/uniform");
  expect(await verdictOn("9921\n0/1")).toMatch(
    /^The volume is right.*No judge could give this input.*promise[^✗]*on it.$/,
  );
  expect(textOf("verdict")).not.toContain("Overflow");
  expect(textsOf(".check-mine a[href='?test']")).toEqual(["Test my program"]);
});

test("Compare with mine gives no tick for half a jump, or for right points with a wrong cost", async () => {
  await paste(JUMP);
  await click("Tangents");
  expect(await comparisonOf("50 1")).toMatch(
    /^The point is on the curve.*jumps from 0 to 1.*Add your two output lines/,
  );
  expect(await comparisonOf("50 0\n50 1")).toMatch(/^✓ All 2 points.*Add your two output lines/);
  expect(await comparisonOf("50 0\n50 1\n1\n0/1")).toMatch(
    /^All 2 points.*✗.*likely in the sum.*what the jumps cost, 50\./,
  );
  expect(await comparisonOf("50 1\n1\n50/1")).toMatch(/^✓ The point is on the curve.*✓ Right/);
});

test("Compare with mine takes the output from the text, and then from Check mine", async () => {
  await paste(`${JUMP}\nYour output\n1\n0/1\n`);
  await click("Tangents");
  expect(await comparisonOf("50 0\n50 1")).toMatch(/^All 2 points.*likely in the sum.*what the jumps cost/);
  await fill("Your two output lines", "1\n51/1");
  expect(textOf("comparison")).toMatch(/^All 2 points.*too high by 1.*likely in the sum.$/);
});

test.each([
  ["450 200 150", "25 an hour above the best. Move 50 MW from G1 to G2 to save 25"],
  ["500 150 150", "G1 is above its maximum of 450 MW"],
  ["400 250 100", "750 MW, 50 short of the demand"],
  ["400 250 150\nλ = 9.4", "they are made at λ = 8.5, not 9.4"],
  ["G3 = 150, G1 = 400, G2 = 250", "These outputs are optimal"],
])("Check mine prices the outputs %j", async (outputs, verdict) => {
  await paste("c2,c1,c0,Pmin,Pmax\n0.004,5.3,500,200,450\n0.006,5.5,400,150,350\n0.009,5.8,200,100,225\ndemand = 800");
  expect(await verdictOn(outputs, "Your outputs")).toContain(verdict);
});
