// The tests as a zip, for a program that the page cannot run.
import { strToU8, zipSync } from "fflate";
import type { Judge } from "../../../pkg/gensokyo";
import { runOnce } from "../../engine/runner";
import { download } from "../../files/download";
import { warn } from "../../state/interface/notice";
import { testing } from "../words";
import batch from "./run.bat?raw";
import shell from "./run.sh?raw";

export async function downloadTests(judge: Judge): Promise<void> {
  const outcome = await runOnce({ kind: "testCases", judge });
  if (outcome.kind !== "done") return warn(() => testing.value.unavailable.crashed);
  const cases = outcome.result.flatMap(([input, answer], index) => {
    const name = `tests/${String(index).padStart(3, "0")}`;
    return [
      [`${name}.in`, input],
      [`${name}.ans`, answer],
    ];
  });
  const files = [
    // Notepad needs the mark to know UTF-8, and cmd can miss a label in a file without carriage returns.
    ["README.txt", `\uFEFF${testing.value.zip.readme(judge.toUpperCase()).replaceAll("\n", "\r\n")}`],
    ["run.bat", batch.replaceAll("\n", "\r\n")],
    ["run.sh", shell],
    ...cases,
  ];
  const zipped = zipSync(Object.fromEntries(files.map(([name, text = ""]) => [name, strToU8(text)])));
  download(`gensokyo-tests-${judge}.zip`, new Blob([zipped as Uint8Array<ArrayBuffer>]));
}
