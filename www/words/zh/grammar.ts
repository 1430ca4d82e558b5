import type { ComponentChildren as Text } from "preact";
import type { Few } from "../../../pkg/gensokyo";
import { brewery, isListed, joined, num, rich, store } from "../parts";
import type { Terms } from "../terms";

/** The phrases that sentences share, in the terms of the instance. */
export const phrases = (terms: Terms) => ({
  litres: (value: string): Text => rich`${num(value)} ${terms.litres}`,
  breweries: (few: Few): Text =>
    isListed(few) ? joined(few.first.map(brewery), "、") : `${few.count} 个${terms.breweries}`,
  stores: (few: Few): Text => (isListed(few) ? joined(few.first.map(store), "、") : `${few.count} 个${terms.stores}`),
  ...(terms.isDispatch
    ? { full: "已满足", make: "发", keep: "供出", one: "1 MW" }
    : { full: "已满", make: "酿", keep: "存下", one: "一升" }),
});
