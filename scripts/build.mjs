import { buildPage } from "./lib/page.mjs";

await buildPage();
