import { buildPage, servePage } from "./lib/page.mjs";
import { say } from "./lib/run.mjs";

await buildPage();
const { url } = await servePage(Number(process.env.PORT ?? 4173));
say(`Open ${url} (Ctrl-C stops the server)`);
