// Whether the visitor brings a text or a setting, so that the live page will not open on the finished example.
import { recallSettings } from "../storage/preferences";
import { recall } from "../storage/slots";

/** Without making the database, which is the page's to make. */
function hasSavedTexts(): Promise<boolean> {
  return new Promise((tell) => {
    const opening = indexedDB.open("gensokyo");
    opening.onupgradeneeded = () => opening.transaction?.abort();
    opening.onerror = () => tell(false);
    opening.onsuccess = () => {
      const counting = opening.result.transaction("entries").objectStore("entries").count();
      counting.onsuccess = () => tell(counting.result > 0);
      opening.result.close();
    };
  });
}

export async function isFirstVisit(): Promise<boolean> {
  const hasText = (["v2/tab", "v3/place", "v1/text", "v1/replaced"] as const).some((slot) => recall(slot) !== null);
  const hasOwnWays = Object.keys(recallSettings()).some((name) => name !== "language" && name !== "theme");
  // Storage that is blocked has kept nothing.
  return !(hasText || hasOwnWays || (await hasSavedTexts().catch(() => false)));
}
