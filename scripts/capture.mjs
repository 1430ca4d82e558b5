// Makes the manual's pictures from the built page. To make only one, name it: `npm run capture -- page.png`.
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { recordAnimation } from "./capture/animation.mjs";
import { drawLabelledPage } from "./capture/labelled-page.mjs";
import { drawLakes } from "./capture/lakes.mjs";
import { drawProposal } from "./capture/proposal.mjs";
import { drawTestedProgram } from "./capture/tested-program.mjs";
import { findChromium } from "./lib/browsers.mjs";
import { buildPage, servePage } from "./lib/page.mjs";
import { root, say, stop } from "./lib/run.mjs";

const MAKERS = {
  "capture.gif": recordAnimation,
  "page.png": drawLabelledPage,
  "lakes.png": drawLakes,
  "grid.png": drawProposal,
  "testing.png": drawTestedProgram,
};

const known = Object.keys(MAKERS);
const names = process.argv.length > 2 ? process.argv.slice(2) : known;
const unknown = names.find((name) => !known.includes(name));
if (unknown !== undefined) stop(`There is no picture called "${unknown}". The pictures are ${known.join(", ")}.`);

await buildPage();
const { chromium } = await import("@playwright/test");
const [{ url, close }, browser] = [await servePage(0), await chromium.launch({ executablePath: await findChromium() })];
for (const name of names) {
  writeFileSync(join(root, "docs", name), await MAKERS[name](browser, url));
  say(`Wrote docs/${name}.`);
}
await Promise.all([browser.close(), close()]);
