import type { ComponentChildren, JSX } from "preact";
import { language } from "../../display/language";
import { ESSAY_PAGES, HOME, hasEssayPages, type OtherPage, onward, servedLanguage } from "../../storage/address";
import { lostBy } from "../../storage/tab";

type Destination = OtherPage | "back";

function addressOf(page: Destination): string {
  if (page === "learn" && hasEssayPages) return ESSAY_PAGES[language.value];
  return `${servedLanguage ? HOME : ""}?${page}`;
}

/** A link to the essay, its proofs or Test my program, or back to where the full page stood. */
export function PageLink(props: { to: Destination; class?: string; children: ComponentChildren }): JSX.Element {
  // A text that the browser would not store has to stay open in this tab.
  const target = lostBy.value === "reload" ? "_blank" : undefined;
  const address = addressOf(props.to);
  const catchUp = ({ currentTarget }: { currentTarget: HTMLAnchorElement }): void => {
    currentTarget.href = onward(address);
  };
  return (
    <a
      class={props.class ?? `to-${props.to}`}
      href={onward(address)}
      target={target}
      data-onward
      onPointerDown={catchUp}
      onClick={catchUp}
    >
      {props.children}
    </a>
  );
}
