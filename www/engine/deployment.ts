const PATIENCE_MILLISECONDS = 3000;

/** Whether the host now serves another build of the page. This one's parts are then gone for good. */
export async function isOutdated(): Promise<boolean> {
  const own = document.querySelector("script[type=module][src]")?.getAttribute("src");
  if (!own) return false;
  const giveUp = new AbortController();
  setTimeout(() => giveUp.abort(), PATIENCE_MILLISECONDS);
  try {
    const served = await (await fetch(location.pathname, { cache: "reload", signal: giveUp.signal })).text();
    // An error page, or a network's login page, is no build.
    return served.includes('id="page"') && !served.includes(own);
  } catch {
    return false;
  }
}
