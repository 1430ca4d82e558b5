import type { JSX } from "preact";
import { words } from "../../words";

let inlineAddress: string | undefined;

/** The single file has no file beside it, so the build puts the text in its markup. */
function licencesAddress(): string {
  const inline = document.querySelector<HTMLTemplateElement>("template#licences")?.content.textContent;
  if (!inline) return "licences.txt";
  inlineAddress ??= URL.createObjectURL(new Blob([inline], { type: "text/plain;charset=utf-8" }));
  return inlineAddress;
}

/** It opens a new tab, so that a running test or an unsaved text is not lost. */
export function LicencesLink(): JSX.Element {
  return (
    <a class="muted" href={licencesAddress()} target="_blank" rel="noopener">
      {words.value.licencesLink}
    </a>
  );
}
