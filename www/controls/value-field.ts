// A field that shows a value of the instance, and hands on what is typed at Enter or when it is left.
import { useSignal } from "@preact/signals";
import type { TargetedEvent } from "preact";
import { status } from "../engine/solution";
import { type FieldHistory, useFieldHistory } from "./field-history";

interface Draft {
  text: string;
  stage: "typed" | "sent" | "taken" | "refused";
  /** The value that it is meant to replace. */
  over: string;
}

interface ValueField extends FieldHistory {
  value: string;
  onInput(event: TargetedEvent<HTMLInputElement>): void;
  onBlur(): void;
}

/** A draft that was taken may never show as a new value, since Undo can come before it is solved. */
function isSpent({ stage, over }: Draft, value: string): boolean {
  if (stage === "typed" || stage === "sent") return false;
  return over !== value || (stage === "taken" && status.value.kind !== "solving");
}

/** `send` tells whether the text was taken. `forgetRefusal` is called when a refused text is changed or undone. */
export function useValueField(
  value: string,
  send: (text: string) => Promise<boolean> | boolean,
  forgetRefusal: () => void,
): ValueField {
  const draft = useSignal<Draft | null>(null);
  if (draft.value && isSpent(draft.value, value)) draft.value = null;

  function replaceDraft(text: string | null): void {
    if (draft.peek()?.stage === "refused") forgetRefusal();
    draft.value = text === null ? null : { text, stage: "typed", over: value };
  }

  async function submit(): Promise<void> {
    const { text, stage } = draft.peek() ?? {};
    if (text === undefined || stage !== "typed") return;
    const sent: Draft = { text, stage: "sent", over: value };
    draft.value = sent;
    const isTaken = await send(text);
    if (draft.peek() === sent) draft.value = { ...sent, stage: isTaken ? "taken" : "refused" };
  }

  function untaken(): string | null {
    const now = draft.peek();
    return now?.stage === "typed" || now?.stage === "refused" ? now.text : null;
  }

  const history = useFieldHistory(untaken, replaceDraft);
  return {
    ...history,
    value: draft.value?.text ?? value,
    onInput: ({ currentTarget }) => replaceDraft(currentTarget.value),
    // Not at a change event, which the browser leaves out for a text that Redo has put back.
    onBlur: submit,
    onKeyDown(event) {
      if (event.key === "Enter" && !event.isComposing) void submit();
      else history.onKeyDown(event);
    },
  };
}
