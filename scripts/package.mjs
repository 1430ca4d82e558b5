import { buildPackage } from "./lib/package.mjs";

await buildPackage();
