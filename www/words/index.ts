import { computed } from "@preact/signals";
import { isDispatch } from "../engine/solution";
import { language } from "../storage/settings";
import { en } from "./en";
import { TERMS } from "./terms";
import { zh } from "./zh";

/** English sets the shape, and the compiler holds Chinese to it. */
export type Words = ReturnType<typeof en>;

export const terms = computed(() => TERMS[language.value][isDispatch.value ? "dispatch" : "contest"]);
export const words = computed<Words>(() => ({ en, zh })[language.value](terms.value));
