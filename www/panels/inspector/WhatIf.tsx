// The inspector's controls that change the instance.
import type { JSX } from "preact";
import { useState } from "preact/hooks";
import type { Details, Edit } from "../../../pkg/gensokyo";
import { solved } from "../../engine/solution";
import { applyEdit, isConnecting, togglePath } from "../../state/what-if";
import { words } from "../../words";

interface Props {
  details: Details;
  disabled: boolean;
}

function Coefficient(props: {
  letter: string;
  value: string;
  disabled: boolean;
  edit: (value: string) => Edit;
}): JSX.Element {
  const { letter, value, disabled, edit } = props;
  // What is typed stays until the instance has a new value, even if it is refused or the steps play on.
  const [draft, setDraft] = useState({ over: value, text: value });
  if (draft.over !== value) setDraft({ over: value, text: value });
  return (
    <label>
      {letter}
      <input
        value={draft.over === value ? draft.text : value}
        disabled={disabled}
        spellcheck={false}
        onInput={({ currentTarget }) => setDraft({ over: value, text: currentTarget.value })}
        onChange={({ currentTarget }) => applyEdit(edit(currentTarget.value))}
      />
    </label>
  );
}

export function Coefficients({ details, disabled }: Props): JSX.Element | null {
  if (details.kind === "path") return null;
  const { id } = details;
  return (
    <>
      <p class="muted">
        {details.kind === "brewery" ? words.value.inspector.costFunction : words.value.inspector.capacity}
      </p>
      <div class="coefficients">
        {details.kind === "store" ? (
          <Coefficient
            letter="d"
            value={details.d}
            disabled={disabled}
            edit={(value) => ({ setStore: { store: id, value } })}
          />
        ) : (
          (["a", "b", "c"] as const).map((letter) => (
            <Coefficient
              key={letter}
              letter={letter}
              value={details[letter]}
              disabled={disabled}
              edit={(value) => ({ setBrewery: { brewery: id, letter, value } })}
            />
          ))
        )}
      </div>
    </>
  );
}

function countOf(kind: "brewery" | "store"): number {
  return solved.value?.outline[kind === "brewery" ? "breweryNames" : "storeNames"].length ?? 0;
}

function OtherEnd({ kind, id }: { kind: "brewery" | "store"; id: number }): JSX.Element {
  const [{ inspector }, other] = [words.value, kind === "brewery" ? ("store" as const) : ("brewery" as const)];
  return (
    <form
      class="row small"
      onSubmit={(event) => {
        event.preventDefault();
        togglePath({ kind, id }, { kind: other, id: Number(new FormData(event.currentTarget).get("number")) });
      }}
    >
      <p>{inspector.pick[kind]}</p>
      <input type="number" name="number" required min={1} max={countOf(other)} aria-label={inspector.number} />
      <button type="submit">{inspector.apply}</button>
    </form>
  );
}

function removalOf(details: Details): Edit | null {
  if (details.kind === "path") return { togglePath: { brewery: details.flow.brewery, store: details.flow.store } };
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
        {details.kind !== "path" && (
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
        <button type="button" disabled={disabled || !removal} onClick={() => removal && applyEdit(removal)}>
          {inspector.remove}
        </button>
      </div>
      {details.kind !== "path" && isConnecting.value && <OtherEnd kind={details.kind} id={details.id} />}
    </>
  );
}

export function AddButtons({ disabled }: { disabled: boolean }): JSX.Element {
  return (
    <div class="row small">
      {(["addBrewery", "addStore"] as const).map((kind) => (
        <button type="button" key={kind} disabled={disabled} onClick={() => applyEdit(kind)}>
          {words.value.inspector[kind]}
        </button>
      ))}
    </div>
  );
}
