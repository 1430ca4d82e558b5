import type { Terms } from "../terms";
import { plural } from "./grammar";

export const input = (_terms: Terms) => ({
  trouble: {
    noWasm: "This page needs WebAssembly, which this browser lacks or has turned off.",
    loadFailed: "The solver could not be loaded. Check your connection, then reload the page.",
    crashed: "The solver stopped unexpectedly. Your text is safe: edit it or try again.",
    unreadableFile: "the file could not be read",
    unsaved: "The browser would not store this text, so a reload will lose it.",
  },
  instance: {
    title: "Instance",
    hint: "Paste an instance, or drop a file",
    open: "Open…",
    solving: "Solving…",
    settled: (done: number, all: number): string => `${done} of ${all} breweries settled`,
    cancel: "Cancel",
    cancelled: "Cancelled.",
    retry: "Solve again",
    readAs: "Read as",
    size: (n: number, m: number, paths: number): string =>
      `${plural(n, "brewery", "breweries")}, ${plural(m, "store")}, ${plural(paths, "path")}`,
    within: (judges: string[]): string => `✓ within the limits of ${judges.join(" and ")}`,
    promiseBroken: (judges: string[]): string =>
      `but breaks the promise of a small denominator on ${judges.join(" and ")}`,
    outside: (judge: string, breaches: string[]): string => `outside ${judge}'s limits: ${breaches.join(", ")}`,
  },
});
