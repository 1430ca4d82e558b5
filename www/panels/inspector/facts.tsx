// One brewery's or store's values, as the card and the table both show them.

import { computed } from "@preact/signals";
import type { ComponentChildren, JSX } from "preact";
import type { BreweryColumn, Details, Ending, PathFlow, StoreColumn, Target } from "../../../pkg/gensokyo";
import { SelectLink } from "../../controls/SelectLink";
import { isDispatch, solved, withViewer } from "../../engine/solution";
import { numbersOf } from "../../state/interface/selection";
import { goToRound } from "../../state/playback/player";
import { shown, shownStep, view } from "../../state/playback/position";
import { hidesEnding } from "../../state/playback/quiz";
import { words } from "../../words";
import { breweryName, num, storeName } from "../../words/parts";

/** At the step on show. A component that calls this renders again at the next. */
export function detailsOf(target: Target): Details | null {
  return (shown.value && withViewer((viewer) => viewer.details(...numbersOf(target)))) ?? null;
}

/** Whether the picture shows the finished plan, so that there is no other set of values to tell from it. */
export const isFinished = computed(() => {
  const now = shownStep.value;
  return now ? now.stop.step === now.course.lastStep : view.value === "proof";
});

export function endingOf(target: Target): Ending | null {
  return (hidesEnding.value ? null : withViewer((viewer) => viewer.ending(...numbersOf(target)))) ?? null;
}

/** The heading of the values that are not the finished plan's. */
export const moment = computed(() => words.value.inspector[view.value === "rising" ? "atThisLevel" : "atThisStep"]);

const pathName = ({ brewery, store }: PathFlow): string => `${breweryName(brewery)} → ${storeName(store)}`;

export function PathLink({ flow }: { flow: PathFlow }): JSX.Element {
  return <SelectLink target={{ kind: "path", brewery: flow.brewery, store: flow.store }}>{pathName(flow)}</SelectLink>;
}

export function RoundLink({ round }: { round: number }): JSX.Element {
  return (
    <button type="button" class="link" onClick={() => goToRound(round)}>
      {words.value.inspector.round(round + 1)}
    </button>
  );
}

export type Column = BreweryColumn | StoreColumn;

export interface Fact {
  column: Column;
  name: string;
  value: ComponentChildren;
}

const held = (store: { held: string; isFull: boolean }): ComponentChildren => [
  num(store.held),
  store.isFull && ` · ${words.value.inspector.full}`,
];

export function finalFacts(ending: Ending): Fact[] {
  if (ending.kind === "path") return [];
  const { inspector } = words.value;
  const [amount, rate]: [Fact, ComponentChildren] =
    ending.kind === "brewery"
      ? [{ column: "finallyMade", name: inspector.made, value: num(ending.made) }, num(ending.marginalCost)]
      : [
          { column: "finallyHeld", name: inspector.held, value: held(ending) },
          ending.reason.kind === "marginal" ? num(ending.reason.rate) : inspector.none,
        ];
  return [amount, { column: "finalMarginalCost", name: inspector.marginalCost, value: rate }];
}

export function presentFacts(details: Details): Fact[] {
  const { inspector } = words.value;
  if (details.kind === "path") return [];
  if (details.kind === "store") return [{ column: "held", name: inspector.held, value: held(details) }];
  return [
    { column: "made", name: inspector.made, value: num(details.made) },
    { column: "sent", name: inspector.sent, value: num(details.sent) },
    { column: "marginalCost", name: inspector.marginalCost, value: num(details.marginalCost) },
  ];
}

export const hasMinimums = computed(() => isDispatch.value || Boolean(solved.value?.outline.hasMinimumsOrFixedCosts));

/** The numbers that the instance gives it, as they would be typed. */
export function coefficientsOf(details: Details): ["a" | "b" | "c" | "min" | "fixed" | "d", string][] {
  if (details.kind !== "brewery") return details.kind === "store" ? [["d", details.d]] : [];
  const letters = hasMinimums.value ? (["a", "b", "fixed", "min", "c"] as const) : (["a", "b", "c"] as const);
  return letters.map((letter) => [letter, details[letter]]);
}

export function nameOf(details: Details): string {
  if (details.kind === "path") return pathName(details.flow);
  return details.kind === "brewery" ? breweryName(details.id) : storeName(details.id);
}
