// A role over each column. Choosing one writes the line `columns = …` into the text.
import { signal } from "@preact/signals";
import type { JSX } from "preact";
import { useState } from "preact/hooks";
import type { Column, Mapping, Role } from "../../../pkg/gensokyo";
import { status } from "../../engine/solution";
import { isUnderWay } from "../../state/text/edit-queue";
import { words } from "../../words";
import { rewrite } from "./rewrite";

/** The roles as last chosen, until the text that has them is read. A quick second choice builds on the first. */
const chosen = signal<Role[] | null>(null);

function forgetOnceRead(): void {
  if (!isUnderWay("remedy")) chosen.value = null;
}

export function forgetRolesOnceRead(): void {
  status.subscribe(forgetOnceRead);
}

async function choose(mapping: Mapping, place: number, role: Role): Promise<void> {
  // A choice speaks for its own column only. The open ones stay open, and so does one that loses its role.
  const before = chosen.peek() ?? mapping.columns.map((column) => (column.isOpen ? "?" : column.role));
  const roles = before.map((own, at) => (at === place ? role : own === role && own !== "-" ? "?" : own));
  chosen.value = roles;
  await rewrite((text) => ({ kind: "edit", text, edit: { setColumns: { roles } } }));
  forgetOnceRead();
}

interface Props {
  column: Column;
  place: number;
  mapping: Mapping;
}

function RoleMenu({ column, place, mapping }: Props): JSX.Element {
  const { roles, roleOf, inFormula } = words.value.reading;
  const isUndecided = column.isOpen && column.role === "-" && !column.isInFormula;
  const wanted = chosen.value?.[place] ?? "?";
  const role = wanted !== "?" ? wanted : isUndecided ? "?" : column.role;
  const title = column.heading || column.sample;
  return (
    <label class="role" data-open={column.isOpen || undefined} data-role={role} title={title}>
      {/* The menu lies unseen over a short name, since it would be as wide as its longest one. */}
      <span class="chip" aria-hidden="true">
        {role === "-" && column.isInFormula ? inFormula : roles[role][0]}
      </span>
      <select
        aria-label={roleOf(place + 1, column.heading)}
        value={role}
        onChange={({ currentTarget }) => choose(mapping, place, currentTarget.value as Role)}
      >
        {Object.entries(roles).map(([value, [, meaning]]) => (
          <option key={value} value={value} hidden={value === "?"}>
            {meaning}
          </option>
        ))}
      </select>
      <bdi class="column">{title}</bdi>
    </label>
  );
}

/** They unfold by themselves when a refusal asks about a column, and then stay so. */
export function Roles({ mapping, isAsked }: { mapping: Mapping; isAsked: boolean }): JSX.Element | null {
  const [isUnfolded, setUnfolded] = useState(false);
  if (mapping.columns.length === 0) return null;
  return (
    <details
      class="columns"
      open={isUnfolded || (isAsked && mapping.columns.some(({ isOpen }) => isOpen))}
      onToggle={({ currentTarget }) => setUnfolded(currentTarget.open)}
    >
      <summary class="muted">{words.value.reading.columns}</summary>
      <div class="roles">
        {mapping.columns.map((column, place) => (
          <RoleMenu key={place} column={column} place={place} mapping={mapping} />
        ))}
      </div>
    </details>
  );
}
