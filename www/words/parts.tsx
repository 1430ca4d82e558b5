// The pieces that sentences are built from, in any language.
import { type ComponentChild, type ComponentChildren, isValidElement } from "preact";
import type { Hop, ShortList } from "../../pkg/gensokyo";
import { language } from "../display/language";
import { countOf, isDispatch, solved } from "../engine/solution";
import { brief, Num } from "./Num";

export type OfKind<T, K> = Extract<T, { kind: K }>;

/** All that the page needs to say of one method. */
export interface MethodWords<Moment extends { kind: string }> {
  name: string;
  lines: string[];
  lineOf: (moment: Moment) => number;
  moment: (moment: Moment) => ComponentChildren;
  chapter: (number: number, count: number | null) => string;
  previousChapter: string;
  nextChapter: string;
  /** On the switch that turns key moments off. */
  everyStep: string;
}

/** A template whose gaps may hold elements. */
export const rich = (texts: readonly string[], ...gaps: ComponentChildren[]): ComponentChildren =>
  texts.flatMap((text, index) => [text, gaps[index]]);

export const num = (value: string): ComponentChild => <Num value={value} />;

export const strong = (text: string): ComponentChild => <b>{text}</b>;

export const formula = (text: string): ComponentChild => <span class="formula">{text}</span>;

export const levelText = (level: string): string => `λ = ${brief(level)}`.replace("= ≈", "≈ ");

/** What a brewery and a store with no name are called. `{}` stands for the number. */
export function defaultNames(): { brewery: string; store: string } {
  if (!isDispatch.value) return { brewery: "B{}", store: "S{}" };
  const demand = language.value === "zh" ? "负荷" : "Demand";
  return { brewery: "G{}", store: countOf("store") > 1 ? `${demand} {}` : demand };
}

const nameFor = (kind: "brewery" | "store", id: number): string => defaultNames()[kind].replace("{}", String(id));
export const breweryName = (id: number): string => solved.value?.outline.breweryNames[id - 1] ?? nameFor("brewery", id);
export const storeName = (id: number): string => solved.value?.outline.storeNames[id - 1] ?? nameFor("store", id);

const RIGHT_TO_LEFT =
  /[\u0590-\u08ff\u200f\u202b\u202e\u2067\ufb1d-\ufdff\ufe70-\ufefc\u{10800}-\u{10fff}\u{1e800}-\u{1efff}]/u;

/** What `bdi` does, for plain text. */
export const isolated = (name: string): string => (RIGHT_TO_LEFT.test(name) ? `\u2068${name}\u2069` : name);

// `bdi` keeps a right-to-left name from reordering the sentence around it.
export const brewery = (id: number): ComponentChild => <bdi class="name">{breweryName(id)}</bdi>;
export const store = (id: number): ComponentChild => <bdi class="name">{storeName(id)}</bdi>;

export function joined(items: ComponentChildren[], comma: string, last = comma): ComponentChildren {
  return items.flatMap((item, index) => [index === 0 ? "" : index === items.length - 1 ? last : comma, item]);
}

/** Whether a sentence can name them all. */
export const isListed = (list: ShortList): boolean => list.count === list.first.length;

/** Each backward hop with the forward hop after it: a brewery that moves wine from one store to another. */
export function shiftsIn(hops: Hop[]): { by: number; from: number; to: number }[] {
  return hops.flatMap((hop, place) => {
    const next = hops[place + 1];
    return hop.backward && next ? [{ by: hop.brewery, from: hop.store, to: next.store }] : [];
  });
}

/** A sentence as it reads, for where there is no page to put it on. */
export function plainText(text: ComponentChildren): string {
  if (Array.isArray(text)) return text.map(plainText).join("");
  if (typeof text === "string" || typeof text === "number") return String(text);
  if (!isValidElement(text)) return "";
  const { value, children } = text.props as { value?: string; children?: ComponentChildren };
  if (text.type === "bdi") return isolated(plainText(children));
  return text.type === Num ? brief(value ?? "0") : plainText(children);
}
