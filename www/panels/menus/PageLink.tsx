import type { ComponentChildren, JSX } from "preact";
import { language } from "../../display/language";
import { ESSAY_PAGES, HOME, hasEssayPages, hasLink, type OtherPage, servedLanguage } from "../../storage/address";
import { lostBy } from "../../storage/tab";

/** A link's text is kept nowhere but in the address, so that goes along, for the way back. */
function carryLink({ currentTarget }: { currentTarget: HTMLAnchorElement }): void {
  currentTarget.hash = hasLink() ? location.hash : "";
}

function addressOf(page: OtherPage): string {
  if (page === "learn" && hasEssayPages) return ESSAY_PAGES[language.value];
  return `${servedLanguage ? HOME : ""}?${page}`;
}

/** A link to the essay, its proofs, or Test my program. */
export function PageLink(props: { to: OtherPage; class?: string; children: ComponentChildren }): JSX.Element {
  // A text that the browser would not store has to stay open in this tab.
  const target = lostBy.value === "reload" ? "_blank" : undefined;
  return (
    <a class={props.class ?? `to-${props.to}`} href={addressOf(props.to)} target={target} onClick={carryLink}>
      {props.children}
    </a>
  );
}
