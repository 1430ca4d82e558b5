import type { Terms } from "../terms";
import { plural } from "./grammar";

function labels({ isDispatch, brewery, breweries, store, stores }: Terms) {
  const [maker, taker] = isDispatch ? ["G", "D"] : ["B", "S"];
  return {
    margin: {
      header: (_id: number, _stores: number): string => "n m",
      brewery: (id: number): string => `${maker}${id}`,
      capacities: (): string => (isDispatch ? store : "d"),
      store: (id: number, count: number): string => (isDispatch && count === 1 ? store : `${taker}${id}`),
      paths: (id: number): string => `${maker}${id} →`,
    },
    sizes: (n: number, m: number): string => `${plural(n, brewery, breweries)}, ${plural(m, store, stores)}`,
    cost: (formula: string, cap: string): string => `${formula}, up to ${cap}`,
    holds: isDispatch ? "" : "what each holds",
    pathsTo: (m: number): string => (m === 1 ? `path to ${taker}1` : `paths to ${taker}1–${taker}${m}`),
  };
}

export const input = (terms: Terms) => ({
  loading: "Loading the solver…",
  trouble: {
    oldBrowser: "This browser is too old for this page, which needs Safari 15.4, Chrome 109, Firefox 115 or later.",
    noWasm: "This page needs WebAssembly, which this browser lacks or has turned off.",
    loadFailed: "The solver could not be loaded. Check your connection, then reload the page.",
    crashed: "The solver stopped unexpectedly. Your text is safe: edit it or try again.",
    overtaken: "Your change was not made, because the text had changed first. Check the text, and try again.",
    unreadableFile: "the file could not be read",
    lostBy: {
      reload: "The browser would not store this text, so a reload will lose it.",
      closing: "The browser would not store this text, so closing the tab will lose it.",
    },
    settingsUnsaved: "The browser would not store your settings.",
    notSetAside: "The browser would not store your own text. It is under Examples only until you reload or leave.",
    textGone: "The browser did not keep this tab's text. What it did keep is here, or under Examples.",
    backupGone: "That text is no longer stored: another tab has changed it.",
  },
  instance: {
    title: "Instance",
    pasteYours: "Instance: paste yours",
    hint: "Paste, or drop a file",
    waiting: "The instance opens here once the solver has arrived. You can paste another meanwhile.",
    open: "Open…",
    paste: "Paste",
    pasteByHand: "Paste over the selected text.",
    invitation: "Type an instance, or start from one of these.",
    openFile: "Open a file…",
    anExample: "An example",
    blankStart: "A blank start",
    solving: "Solving…",
    settled: (done: number, all: number): string => `${done} of ${all} ${terms.breweries} settled`,
    cancel: "Cancel",
    cancelled: "Cancelled.",
    retry: "Solve again",
    size: (n: number, m: number, paths: number): string =>
      labels(terms).sizes(n, m) + (terms.isDispatch && m === 1 && paths === n ? "" : `, ${plural(paths, "path")}`),
  },
  labels: labels(terms),
  judges: {
    within: (judge: string): string => `within the limits of ${judge}`,
    outsideAll: "outside the judges' limits",
    outsidePromise: "breaks the judges' promise",
    explanation:
      "QOJ and BZOJ are online judges that set this problem, each with its own limits on the input. The answer here is exact either way.",
    outside: (judge: string, breaches: string[]): string => `outside ${judge}'s limits: ${breaches.join(", ")}`,
    promiseBroken: ", but breaks the promise that the amounts have a small common denominator",
  },
});
