import type { Language, Limits } from "../../toolchain";

/** The judge allows 3 s. These allow for wasm being slower than a judge's machine, and Python in wasm much slower. */
export const LIMITS: Record<Language, Limits> = {
  cpp: { seconds: 6, megabytes: 256 },
  python: { seconds: 12, megabytes: 256 },
};
