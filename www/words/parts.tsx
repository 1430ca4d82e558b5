// The pieces that sentences are built from, in any language.
import type { ComponentChild, ComponentChildren } from "preact";
import { brief, type Few, type Hop, type Moment } from "../../pkg/gensokyo";
import { solved } from "../engine/solution";
import { Num } from "./Num";

export type MomentOf<K extends Moment["kind"]> = Extract<Moment, { kind: K }>;

/** A template whose gaps may hold elements. */
export const rich = (texts: TemplateStringsArray, ...gaps: ComponentChildren[]): ComponentChildren =>
  texts.flatMap((text, index) => [text, gaps[index]]);

export const num = (value: string): ComponentChild => <Num value={value} />;

export const levelText = (level: string): string => `λ = ${brief(level)}`.replace("= ≈", "≈ ");

export const breweryName = (id: number): string => solved.value?.outline.breweryNames[id - 1] ?? `B${id}`;
export const storeName = (id: number): string => solved.value?.outline.storeNames[id - 1] ?? `S${id}`;

// `bdi` keeps a right-to-left name from reordering the sentence around it.
export const brewery = (id: number): ComponentChild => <bdi class="name">{breweryName(id)}</bdi>;
export const store = (id: number): ComponentChild => <bdi class="name">{storeName(id)}</bdi>;

export function joined(items: ComponentChildren[], comma: string, last = comma): ComponentChildren {
  return items.flatMap((item, index) => [index === 0 ? "" : index === items.length - 1 ? last : comma, item]);
}

/** Whether a sentence can name them all. */
export const isListed = (few: Few): boolean => few.count === few.first.length;

/** Each backward hop with the forward hop after it: a brewery that moves wine from one store to another. */
export function shiftsIn(hops: Hop[]): { by: number; from: number; to: number }[] {
  return hops.flatMap((hop, place) => {
    const next = hops[place + 1];
    return hop.backward && next ? [{ by: hop.brewery, from: hop.store, to: next.store }] : [];
  });
}
