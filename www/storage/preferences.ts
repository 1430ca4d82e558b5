// The settings as they were saved, and the language that stands in where none was.
import { recallJson } from "./slots";

export const recallSettings = (): Record<string, unknown> => Object(recallJson("v1/settings"));

export const browserLanguage = navigator.languages.find((tag) => /^(en|zh)\b/.test(tag))?.startsWith("zh")
  ? "zh"
  : "en";
