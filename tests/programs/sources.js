// Right programs with contestants' habits. Each leans on one of solutions/, which is pasted into it here.
import { readFileSync } from "node:fs";

// Latin-1 leaves every byte as it is, and one of the programs is in GBK.
const read = (path) => readFileSync(new URL(path, import.meta.url), "latin1");

/** The bytes of one file that needs no other. */
export function programBytes(name) {
  const whole = read(name)
    .replace(/#include "(.*split\.cpp)"/, (_, path) => read(path))
    .replace(/open\("(.*split\.py)"\)\.read\(\)/, (_, path) => JSON.stringify(read(path)));
  return Buffer.from(whole, "latin1");
}
