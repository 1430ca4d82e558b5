// The settings as they were saved, and the language that stands in where none was.
import { keep, recallJson } from "./slots";

export const recallSettings = (): Record<string, unknown> => Object(recallJson("v1/settings"));

/** Tells whether it worked. */
export const keepSetting = (name: string, value: unknown): boolean =>
  keep("v1/settings", JSON.stringify({ ...recallSettings(), [name]: value }));

export const browserLanguage = navigator.languages.find((tag) => /^(en|zh)\b/.test(tag))?.startsWith("zh")
  ? "zh"
  : "en";
