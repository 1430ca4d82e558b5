import { readdirSync } from "node:fs";
import { casePath, casesIn, caseText, expect, gensokyo, test } from "../support.js";

const inputOf = (name) => casePath(`${casesIn("edge").includes(name) ? "edge" : "contest"}/${name}`);

for (const method of [[], ["--method", "split"], ["--method", "tangents"]]) {
  test(`curve ${method.join(" ")} gives every known curve byte for byte`, () => {
    const names = readdirSync(casePath("curves"));
    expect(names).toHaveLength(8);
    for (const name of names)
      expect(gensokyo(["curve", ...method, inputOf(name.replace(".txt", ".in"))]).stdout, name).toBe(
        caseText(`curves/${name}`),
      );
  });
}

const trace = (name) =>
  gensokyo(["trace", "--method", "tangents", casePath(name)])
    .stdout.trim()
    .split("\n")
    .map(JSON.parse);

test("the tangents' trace ends in the answer on every edge and contest case", () => {
  for (const name of ["edge", "contest"].flatMap((folder) => casesIn(folder).map((it) => `${folder}/${it}`))) {
    const { volume, cost } = trace(name).at(-1);
    expect(`${volume}\n${cost}\n`, name).toBe(caseText(name.replace(".in", ".ans")));
  }
});

test("the tangents' trace gives the lines, where they meet, and the jump", () => {
  const steps = trace("edge/sketch.in");
  const meeting = steps.findIndex(({ kind, level }) => kind === "meet" && level === "13/3");
  expect(steps.slice(meeting - 3, meeting + 3)).toMatchObject([
    { kind: "stretch", from: "4", to: "6", breweries: [4] },
    { kind: "probe", level: "4", volume: "4", line: { slope: "2", intercept: "-4" }, stores: [] },
    { kind: "probe", level: "6", volume: "27/4", breweries: [1, 2], stores: [1] },
    { kind: "meet", volume: "14/3" },
    { kind: "probe", level: "13/3", volume: "14/3" },
    { kind: "corner", level: "13/3", volume: "14/3" },
  ]);
  expect(steps.filter(({ kind }) => kind === "jump")).toEqual([{ kind: "jump", level: "6", from: "27/4", to: "35/4" }]);
});
