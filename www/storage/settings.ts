// The choices that the user has made, which the browser remembers.
import { type Signal, signal } from "@preact/signals";
import { servedLanguage } from "./address";
import { browserLanguage, keepSetting, recallSettings } from "./preferences";

export const SPEEDS = [0.25, 0.5, 1, 2, 4, 16] as const;

const saved = recallSettings();

export const areSettingsUnsaved = signal(false);

/** Each setting, by the name under which it is saved. */
const settings = new Map<string, Signal<unknown>>();

/** What is `given` by the address comes before what was saved. */
function setting<T>(name: string, choices: readonly T[], fallback: T, given?: T): Signal<T> {
  const value = signal(given ?? choices.find((choice) => choice === saved[name]) ?? fallback);
  settings.set(name, value);
  return value;
}

/** Only what the user changes is saved, so that the rest keeps following the browser. */
export function saveChangedSettings(): void {
  for (const [name, value] of settings) {
    let last = value.peek();
    value.subscribe((current) => {
      if (current !== last) areSettingsUnsaved.value = !keepSetting(name, current);
      last = current;
    });
  }
}

export type Language = "en" | "zh";
export const chosenLanguage = setting<Language>("language", ["en", "zh"], browserLanguage, servedLanguage);
export const chosenTheme = setting<"light" | "dark" | null>("theme", ["light", "dark"], null);
export const speed = setting<number>("speed", SPEEDS, 1);
export const follows = setting("follow", [false, true], false);
export const predicts = setting("predict", [false, true], false);
export const chosenJudge = setting<"qoj" | "bzoj">("judge", ["qoj", "bzoj"], "qoj");
