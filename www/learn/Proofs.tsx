// The manual's page on the algorithm, which has the proofs that the essay leaves out.
import { useSignalEffect } from "@preact/signals";
import type { JSX } from "preact";
import proofs from "../../docs/algorithm.md";
import { PageLink } from "../panels/menus/PageLink";
import { words } from "../words";
import { Frame } from "./Frame";
import { essay } from "./words";

export function Proofs(): JSX.Element {
  const { inEnglish } = essay.value.proofs;
  useSignalEffect(() => {
    document.title = `${essay.value.proofs.title} · ${words.value.title}`;
  });
  return (
    <Frame>
      {inEnglish && <p class="muted">{inEnglish}</p>}
      <section class="proofs" lang="en" dangerouslySetInnerHTML={{ __html: proofs }} />
      <PageLink to="learn" class="onward">
        {words.value.learnLink}
      </PageLink>
    </Frame>
  );
}
