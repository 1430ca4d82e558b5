import { hasLink } from "../storage/address";

/** An anchor would take the link's place in the address, and a reload or the way back would then lose it. */
export function scrollToAnchors(event: MouseEvent): void {
  const address = event.target instanceof Element ? event.target.closest("a")?.getAttribute("href") : null;
  if (!address?.startsWith("#") || !hasLink()) return;
  event.preventDefault();
  document.getElementById(address.slice(1))?.scrollIntoView();
}
