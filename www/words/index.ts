import { computed } from "@preact/signals";
import { language } from "../state/settings";
import { en } from "./en";
import { zh } from "./zh";

/** English sets the shape, and the compiler holds Chinese to it. */
export type Words = typeof en;

export const words = computed<Words>(() => (language.value === "zh" ? zh : en));
