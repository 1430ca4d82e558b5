import { decodeFile, maxTextBytes } from "../../pkg/gensokyo";
import { refusalIn } from "../engine/messages";
import { notice, warn } from "../state/interface/notice";
import { selectAllText } from "../state/text/editor";
import { switchText } from "../state/text/saving";
import { openIfLink } from "./pasted-link";

export async function openFile(file: File): Promise<void> {
  try {
    // One byte over the limit is enough to be refused for it.
    const { text, note } = decodeFile(new Uint8Array(await file.slice(0, maxTextBytes() + 1).arrayBuffer()));
    switchText(text, "file");
    if (note) notice.value = { say: (words) => `${file.name}: ${words.note(note)}` };
  } catch (thrown) {
    const refusal = refusalIn(thrown);
    warn((words) => `${file.name}: ${refusal ? words.reason(refusal) : words.trouble.unreadableFile}`);
  }
}

export function openPasted(text: string): void {
  if (!openIfLink(text)) switchText(text, "file");
}

/** Where the browser will not hand over the clipboard, the text is left selected for the user to paste over. */
export async function openClipboard(): Promise<void> {
  const text = await navigator.clipboard?.readText?.().catch(() => "");
  if (text?.trim()) openPasted(text);
  else {
    notice.value = { say: (words) => words.instance.pasteByHand };
    selectAllText();
  }
}

export function acceptDroppedFiles(open: (file: File) => Promise<void>): void {
  addEventListener("dragover", (event) => {
    if (event.dataTransfer?.types.includes("Files")) event.preventDefault();
  });
  addEventListener("drop", (event) => {
    const file = event.dataTransfer?.files[0];
    if (!file) return;
    event.preventDefault();
    void open(file);
  });
}
