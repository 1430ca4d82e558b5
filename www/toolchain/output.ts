import type { Run } from "./types";

const wordsOf = (text: string): string => text.trim().split(/\s+/).join(" ");

/** Word by word, as a judge compares. */
export const hasPrinted = ({ ending, output }: Run, answer: string): boolean =>
  ending === "exited" && wordsOf(output) === wordsOf(answer);
