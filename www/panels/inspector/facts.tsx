// One brewery's, store's or path's values, as the inspector and the table both show them.

import { computed } from "@preact/signals";
import type { ComponentChildren, JSX } from "preact";
import type { BreweryColumn, Details, Flow, Paths, StoreColumn, Target } from "../../../pkg/gensokyo";
import { SelectLink } from "../../controls/SelectLink";
import { isDispatch, solved, withViewer } from "../../engine/solution";
import { goToRound } from "../../state/player";
import { shown } from "../../state/position";
import { numbersOf } from "../../state/selection";
import { predicts } from "../../storage/settings";
import { words } from "../../words";
import { breweryName, num, storeName } from "../../words/parts";

/** At the step on show. A component that calls this renders again at the next. */
export function detailsOf(target: Target): Details | null {
  return (shown.value && withViewer((viewer) => viewer.details(...numbersOf(target)))) ?? null;
}

const pathName = ({ brewery, store }: Flow): string => `${breweryName(brewery)} → ${storeName(store)}`;

export function PathList({ paths }: { paths: Paths }): JSX.Element {
  return (
    <ul class="paths">
      {paths.first.map((flow) => (
        <li key={`${flow.brewery} ${flow.store}`}>
          <SelectLink target={{ kind: "path", brewery: flow.brewery, store: flow.store }}>{pathName(flow)}</SelectLink>{" "}
          {num(flow.amount)}
        </li>
      ))}
      {paths.count > paths.first.length && <li>{words.value.inspector.more(paths.count - paths.first.length)}</li>}
    </ul>
  );
}

export type Column = BreweryColumn | StoreColumn | "flow";

function settledIn(round: number): ComponentChildren {
  return (
    <button type="button" class="link" onClick={() => goToRound(round)}>
      {words.value.inspector.round(round + 1)}
    </button>
  );
}

/** Each value with its column and its name. */
export function factsOf(details: Details): [Column, string, ComponentChildren][] {
  const { inspector } = words.value;
  if (details.kind === "path") return [["flow", inspector.flow, num(details.flow.amount)]];
  const ending: ReturnType<typeof factsOf> = predicts.value
    ? []
    : [["settledIn", inspector.settledIn, settledIn(details.settledIn)]];
  if (details.kind === "store") {
    return [
      ["held", inspector.held, [num(details.held), details.isFull && ` · ${inspector.full}`]],
      [
        "nextLitre",
        inspector.nextLitre,
        details.reason.kind === "nextLitre" ? num(details.reason.cost) : inspector.noNextLitre,
      ],
      ...ending,
    ];
  }
  return [
    ["made", inspector.made, num(details.made)],
    ["sent", inspector.sent, num(details.sent)],
    ["marginalCost", inspector.marginalCost, num(details.marginalCost)],
    ...ending,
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
