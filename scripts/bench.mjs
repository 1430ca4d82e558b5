// Usage: npm run bench [-- native wasm seeking page load testing limits]
import { benchNative, buildNative } from "../benches/native.mjs";
import { buildPage } from "./lib/page.mjs";
import { buildWasm } from "./lib/wasm.mjs";

const wants = (part) => process.argv.length <= 2 || process.argv.includes(part);

await buildPage();
if (["native", "wasm", "seeking", "page", "testing", "limits"].some(wants)) buildNative();
if (wants("native")) benchNative();
// These import npm packages, which are there only now.
if (wants("wasm")) {
  await buildWasm("npm");
  await (await import("../benches/wasm.mjs")).benchWasm();
}
if (wants("seeking")) await (await import("../benches/seeking.mjs")).benchSeeking();
if (wants("page")) await (await import("../benches/page.mjs")).benchPage();
if (wants("load")) await (await import("../benches/load.mjs")).benchLoad();
if (wants("testing")) await (await import("../benches/testing.mjs")).benchTesting();
if (wants("limits")) await (await import("../benches/limits.mjs")).benchLimits();
