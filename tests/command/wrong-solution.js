// A contestant's program with the fault that its argument names. It leans on the real solver for everything else.
import { execFileSync, spawn } from "node:child_process";
import { appendFileSync, readFileSync } from "node:fs";

const [solver, fault, logFile] = process.argv.slice(2);
const input = readFileSync(0, "utf8");
const [[n], ...rows] = input
  .trim()
  .split("\n")
  .map((line) => line.split(" ").map(Number));
const plan = JSON.parse(execFileSync(solver, ["solve", "--json"], { input }));
const fraction = (text) => `${text}/1`.split("/").map(BigInt);
const [parts, scale] = fraction(plan.cost);
const print = (cost) => console.log(`${plan.volume}\n${cost}`);
const hasFractions = plan.breweries.some(({ amount }) => amount.includes("/"));

/** Adds the cheapest whole litre that still fits, again and again. */
function wholeLitreCost() {
  const [made, held] = [rows.slice(0, n).map(() => 0), rows[n].map(() => [])];
  const place = (i, seen) =>
    held.some((litres, j) => {
      if (!rows[n + 1 + i][j] || seen.has(j)) return false;
      seen.add(j);
      const at = litres.length < rows[n][j] ? litres.length : litres.findIndex((owner) => place(owner, seen));
      if (at >= 0) litres[at] = i;
      return at >= 0;
    });
  const price = (i) => rows[i][0] * (2 * made[i] + 1) + rows[i][1];
  let cost = 0;
  for (const open = [...made.keys()]; open.sort((i, k) => price(i) - price(k)).length > 0; ) {
    const [i] = open;
    if (made[i] < rows[i][2] && place(i, new Set())) {
      cost += price(i);
      made[i] += 1;
    } else open.shift();
  }
  return cost;
}

const faults = {
  none: () => {
    appendFileSync(logFile, `${JSON.stringify({ input, cost: plan.cost })}\n`);
    print(plan.cost);
  },
  integers: () => print(`${wholeLitreCost()}/1`),
  unreduced: () => print(hasFractions ? `${parts * 2n}/${scale * 2n}` : plan.cost),
  ties: () => {
    // Where linear breweries tie in a group, it pays for the litre that they share twice.
    const linear = plan.breweries.filter(({ brewery, amount }) => rows[brewery - 1][0] === 0 && amount !== "0");
    const isTied = new Set(linear.map(({ group, marginalCost }) => `${group} ${marginalCost}`)).size < linear.length;
    print(isTied ? `${parts + scale}/${scale}` : plan.cost);
  },
  hang: () => {
    if (n < 2) return print(plan.cost);
    // The child keeps the pipes open, and must not outlive the run.
    const child = spawn(process.execPath, ["-e", "setTimeout(() => {}, 60000)"], { stdio: "inherit" });
    appendFileSync(logFile, `${child.pid}\n`);
  },
  crash: () => {
    // It gets past the sample, where a crash would not be shrunk.
    if (n >= 10) return print(plan.cost);
    console.error("\x1b[2Jindex out of range");
    process.exit(7);
  },
  flood: () => setInterval(() => console.log("debug ".repeat(5000))),
};
faults[fault]();
