// Large instances and dispatch data. The answers of our own cases are from solutions/split.py, or are published.
import { readdirSync, readFileSync } from "node:fs";
import { caseFilesIn, casePath, caseText, expect, gensokyo, test } from "../support.js";

function expectAnswer({ status, stdout, stderr }, answer, name) {
  expect([status, stdout, stderr], name).toEqual([0, answer, ""]);
}

test("generated instances of 1,000 × 1,000 give their answers", () => {
  const names = readdirSync(casePath("large"));
  expect(names).toHaveLength(3);
  for (const name of names) {
    const input = gensokyo(["generate", "--family", name.split("-")[0], "-n", "1000"]).stdout;
    expectAnswer(gensokyo([], { input }), caseText(`large/${name}`), name);
  }
});

test("the dispatch cases give their answers, as do any large ones", () => {
  const paths = ["dispatch", "large"].flatMap(caseFilesIn).filter((path) => path.endsWith(".in"));
  expect(paths.length).toBeGreaterThan(1);
  for (const path of paths) expectAnswer(gensokyo([path]), readFileSync(path.replace(/in$/, "ans"), "utf8"), path);
});
