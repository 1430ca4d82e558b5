// The large and the dispatch cases are not ours to ship, or too big to. They are checked where they are present.
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, gensokyo, root, test } from "../support.js";

for (const name of ["large", "dispatch"]) {
  test(`the ${name} cases beside the checkout give their answers`, () => {
    const folder = join(root, "../shared/cases", name);
    test.skip(!existsSync(folder), `there is no ../shared/cases/${name}`);
    const inputs = readdirSync(folder).filter((file) => file.endsWith(".in"));
    expect(inputs).not.toEqual([]);
    for (const path of inputs.map((file) => join(folder, file))) {
      const { status, stdout, stderr } = gensokyo([path]);
      expect([status, stdout, stderr], path).toEqual([0, readFileSync(path.replace(/in$/, "ans"), "utf8"), ""]);
    }
  });
}
