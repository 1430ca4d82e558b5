/** Whether the page is a guest in another one. It then shows the stage alone, and neither reads nor writes storage. */
export const isEmbedded = new URLSearchParams(location.search).has("embed");
