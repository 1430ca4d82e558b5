export function download(name: string, content: string | Blob): void {
  const link = document.createElement("a");
  link.href = URL.createObjectURL(new Blob([content], { type: "application/octet-stream" }));
  link.download = name;
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}

/** Tells whether the text was copied. If the browser refuses that, it is saved as a file. */
export async function copyOrDownload(name: string, text: string): Promise<boolean> {
  try {
    await navigator.clipboard.writeText(text);
    return true;
  } catch {
    download(name, text);
    return false;
  }
}

/** An instance as the user wrote it. */
export function downloadText(text: string): void {
  download(text.trimStart().startsWith("{") ? "instance.json" : "instance.in", text);
}
