// A worked solution may be too large to write out in one task, so its long parts are made into text one by one.
import { type ComponentChildren, render } from "preact";

export function htmlOf(content: ComponentChildren): string {
  const holder = document.createElement("div");
  render(content, holder);
  return holder.innerHTML;
}

/** Puts the parts in place of the empty `template` elements. The user's text is escaped, and cannot pass for one. */
export function filled(html: string, parts: string[]): string {
  return html
    .split("<template></template>")
    .map((piece, at) => piece + (parts[at] ?? ""))
    .join("");
}
