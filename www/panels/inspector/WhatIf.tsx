// The inspector's controls that change the instance.

import { computed } from "@preact/signals";
import type { JSX } from "preact";
import type { Details, Edit } from "../../../pkg/gensokyo";
import { Icon } from "../../controls/Icon";
import { useValueField } from "../../controls/value-field";
import { countOf, isDispatch, status } from "../../engine/solution";
import { lastOrigin } from "../../state/text/editor";
import { applyEdit, editRefusal, isConnecting, remove, togglePath } from "../../state/what-if/edits";
import { words } from "../../words";
import { coefficientsOf, hasMinimums } from "./facts";

/** A longer value does not fit its field, and is spelled out under it. */
const LONGEST_FIELD = 20;

interface Props {
  details: Details;
  disabled: boolean;
}

export const bringIntoView = (element: Element | null): void => element?.scrollIntoView({ block: "nearest" });

function Coefficient(props: {
  letter: string;
  value: string;
  mayBeNegative: boolean;
  disabled: boolean;
  edit: (value: string) => Edit;
}): JSX.Element {
  const { letter, value, mayBeNegative, disabled, edit } = props;
  const field = useValueField(
    value,
    (typed) => applyEdit(edit(typed)),
    () => {
      editRefusal.value = null;
    },
  );
  const text = field.value;
  return (
    <label>
      {letter}
      <input
        {...field}
        style={{ "--length": text.length }}
        inputMode={mayBeNegative ? "text" : "decimal"}
        // A disabled field would lose the focus at each Undo.
        readOnly={disabled}
        disabled={disabled && status.value.kind !== "solving"}
        spellcheck={false}
      />
      {text.length > LONGEST_FIELD && (
        <span class="exact" aria-hidden="true">
          {text}
        </span>
      )}
    </label>
  );
}

function editOf(id: number, letter: string, value: string): Edit {
  if (letter === "d") return { setStore: { store: id, value } };
  if (letter === "min") return { setMinimum: { brewery: id, value } };
  return letter === "fixed" ? { setFixed: { brewery: id, value } } : { setBrewery: { brewery: id, letter, value } };
}

export function Coefficients({ details, disabled }: Props): JSX.Element | null {
  if (details.kind === "path") return null;
  const { inspector } = words.value;
  return (
    <>
      <p class="muted">{details.kind === "brewery" ? inspector.costFunction(hasMinimums.value) : inspector.capacity}</p>
      <div class="coefficients">
        {coefficientsOf(details).map(([letter, value]) => (
          <Coefficient
            key={letter}
            letter={inspector.letters[letter]}
            value={value}
            mayBeNegative={letter === "fixed"}
            disabled={disabled}
            edit={(typed) => editOf(details.id, letter, typed)}
          />
        ))}
      </div>
    </>
  );
}

function OtherEnd({ kind, id }: { kind: "brewery" | "store"; id: number }): JSX.Element {
  const [{ inspector }, other] = [words.value, kind === "brewery" ? ("store" as const) : ("brewery" as const)];
  return (
    <form
      class="row small"
      ref={bringIntoView}
      onSubmit={(event) => {
        event.preventDefault();
        togglePath({ kind, id }, { kind: other, id: Number(new FormData(event.currentTarget).get("number")) });
      }}
    >
      <p>{inspector.pick[kind]}</p>
      <input
        type="number"
        inputMode="numeric"
        name="number"
        required
        min={1}
        max={countOf(other)}
        aria-label={inspector.number}
      />
      <button type="submit">{inspector.apply}</button>
    </form>
  );
}

function removalOf(details: Details): Edit | null {
  if (details.kind === "path")
    return isDispatch.value ? null : { togglePath: { brewery: details.flow.brewery, store: details.flow.store } };
  if (countOf(details.kind) === 1) return null;
  return details.kind === "brewery"
    ? { removeBrewery: { brewery: details.id } }
    : { removeStore: { store: details.id } };
}

export function RemoveAndConnect({ details, disabled }: Props): JSX.Element {
  const [{ inspector }, removal] = [words.value, removalOf(details)];
  return (
    <>
      <div class="row small">
        {details.kind !== "path" && !isDispatch.value && (
          <button
            type="button"
            disabled={disabled}
            aria-pressed={isConnecting.value}
            onClick={() => {
              isConnecting.value = !isConnecting.value;
            }}
          >
            {inspector.connect}
          </button>
        )}
        <button type="button" disabled={disabled || !removal} onClick={() => removal && remove(removal)}>
          {inspector.remove}
        </button>
      </div>
      {details.kind !== "path" && isConnecting.value && <OtherEnd kind={details.kind} id={details.id} />}
    </>
  );
}

/** A change applies to the text, so the text must be what the picture shows, or on its way there. */
export const mayEdit = computed(
  () => status.value.kind === "current" || (status.value.kind === "solving" && lastOrigin.value === "whatIf"),
);

export function AddButtons(): JSX.Element {
  // Dispatch data has one demand, and no way to say which generator serves which.
  const kinds = isDispatch.value ? (["addBrewery"] as const) : (["addBrewery", "addStore"] as const);
  const { inspector } = words.value;
  return (
    <div class="row small">
      {kinds.map((kind) => (
        <button
          type="button"
          class="plain"
          key={kind}
          aria-label={inspector[kind]}
          title={inspector[kind]}
          disabled={!mayEdit.value}
          onClick={() => applyEdit(kind)}
        >
          <Icon name="plus" />
          {kind === "addBrewery" ? inspector.brewery : inspector.store}
        </button>
      ))}
    </div>
  );
}
