import type { ComponentChildren as Text } from "preact";
import type { ShortList } from "../../../pkg/gensokyo";
import { brewery, isListed, joined, num, rich, store } from "../parts";
import type { Terms } from "../terms";

export const plural = (count: number, one: string, many = `${one}s`): string => `${count} ${count === 1 ? one : many}`;

export const verb = (list: ShortList, one: string, many: string): string => (list.count === 1 ? one : many);
export const capital = (word: string): string => word.charAt(0).toUpperCase() + word.slice(1);

/** The phrases that sentences share, in the terms of the instance. */
export function phrases(terms: Terms) {
  const breweries = (list: ShortList): Text =>
    isListed(list) ? joined(list.first.map(brewery), ", ", " and ") : `${list.count} ${terms.breweries}`;
  return {
    litres: (value: string): Text => rich`${num(value)} ${value === "1" ? terms.litre : terms.litres}`,
    breweries,
    pathless: (list: ShortList): Text => rich`${breweries(list)} ${verb(list, "has", "have")} no paths`,
    /** A sentence to follow one about the choked breweries that have paths. */
    alsoChoked: (pathless: ShortList): Text =>
      pathless.count > 0 && rich` ${breweries(pathless)} ${verb(pathless, "is", "are")} choked too, having no paths.`,
    stores: (list: ShortList): Text =>
      isListed(list) ? joined(list.first.map(store), ", ", " and ") : `${list.count} ${terms.stores}`,
    ...(terms.isDispatch
      ? { full: "met", keep: "deliver", keeps: "delivers", kept: "delivered", hadRoom: "still needed" }
      : { full: "full", keep: "store", keeps: "stores", kept: "stored", hadRoom: "had room for" }),
  };
}
