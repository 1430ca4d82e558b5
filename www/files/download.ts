export function download(name: string, content: string | Blob): void {
  const link = document.createElement("a");
  link.href = URL.createObjectURL(new Blob([content], { type: "application/octet-stream" }));
  link.download = name;
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}

/** An instance as the user wrote it. */
export function downloadText(text: string): void {
  download(text.trimStart().startsWith("{") ? "instance.json" : "instance.in", text);
}
