import type { ComponentChildren as Text } from "preact";
import type { ShortList } from "../../../pkg/gensokyo";
import { brewery, isListed, joined, num, store, rich as unspaced } from "../parts";
import type { Terms } from "../terms";

const endOf = (text: Text): Text => (Array.isArray(text) ? endOf(text.filter(Boolean).at(-1)) : text);

const matches = (text: Text, pattern: RegExp): boolean => typeof text === "string" && pattern.test(text);

/** Like the shared template, but a Chinese character takes a space after a Latin unit, and none after another. */
export function rich(texts: readonly string[], ...gaps: Text[]): Text {
  function spaced(text: string, at: number): string {
    const before = endOf(gaps[at - 1]);
    if (before === "MW" && /^\p{Script=Han}/u.test(text)) return ` ${text}`;
    const isBetweenChinese =
      matches(before, /\p{Script=Han}$/u) && matches(text === " " ? gaps[at] : text, /^ ?\p{Script=Han}/u);
    return isBetweenChinese ? text.trimStart() : text;
  }
  return unspaced(texts.map(spaced), ...gaps);
}

/** The phrases that sentences share, in the terms of the instance. */
export function phrases(terms: Terms) {
  const breweries = (list: ShortList): Text =>
    isListed(list) ? joined(list.first.map(brewery), "、") : `${list.count} 个${terms.breweries}`;
  return {
    litres: (value: string): Text => rich`${num(value)} ${terms.litres}`,
    breweries,
    /** A sentence to follow one about the choked breweries that have paths. */
    alsoChoked: (pathless: ShortList): Text => pathless.count > 0 && rich`${breweries(pathless)} 没有通道，同样受阻。`,
    stores: (list: ShortList): Text =>
      isListed(list) ? joined(list.first.map(store), "、") : `${list.count} 个${terms.stores}`,
    ...(terms.isDispatch
      ? { full: "已满足", make: "发", keep: "供出", one: " 1 MW " }
      : { full: "已满", make: "酿", keep: "存下", one: "一升" }),
  };
}
