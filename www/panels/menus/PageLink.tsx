import type { ComponentChildren, JSX } from "preact";
import { hasLink } from "../../files/share";
import { lostBy } from "../../storage/tab";

/** A link's text is kept nowhere but in the address, so that goes along, for the way back. */
function carryLink({ currentTarget }: { currentTarget: HTMLAnchorElement }): void {
  currentTarget.hash = hasLink() ? location.hash : "";
}

/** A link to the essay, or to Test my program. */
export function PageLink({ to, children }: { to: "learn" | "test"; children: ComponentChildren }): JSX.Element {
  // A text that the browser would not store has to stay open in this tab.
  const target = lostBy.value === "reload" ? "_blank" : undefined;
  return (
    <a class={`to-${to}`} href={`?${to}`} target={target} onClick={carryLink}>
      {children}
    </a>
  );
}
