import { decodeFile, maxTextBytes } from "../../pkg/gensokyo";
import { refusalIn } from "../engine/messages";
import { notice, warn } from "../state/notice";
import { supplantText } from "../state/saving";

export async function openFile(file: File): Promise<void> {
  try {
    // One byte over the limit is enough to be refused for it.
    const { text, note } = decodeFile(new Uint8Array(await file.slice(0, maxTextBytes() + 1).arrayBuffer()));
    supplantText(text, "file");
    if (note) notice.value = { say: (words) => `${file.name}: ${words.note(note)}` };
  } catch (thrown) {
    const refusal = refusalIn(thrown);
    warn((words) => `${file.name}: ${refusal ? words.reason(refusal) : words.trouble.unreadableFile}`);
  }
}
