import type { JSX } from "preact";
import { useMemo, useState } from "preact/hooks";
import { written } from "../../pkg/gensokyo";
import { language } from "../display/language";
import { prefersDecimals } from "../engine/solution";

// Here, because the words are made of these numbers and so cannot be imported.
export const EXACT_HINT = { en: "Show or hide the exact value", zh: "显示或隐藏精确值" };

/** The exact value if it is short, otherwise `≈` and a rounded one. */
export const brief = (value: string): string => written(value, prefersDecimals.value);

/** An exact number. A long one shows rounded, with the exact value a click away. */
export function Num({ value }: { value: string }): JSX.Element {
  const short = useMemo(() => brief(value), [value, prefersDecimals.value]);
  const [opened, setOpened] = useState<string | null>(null);
  if (!short.startsWith("≈")) return <span class="number">{short}</span>;
  const isOpen = opened === value;
  return (
    <>
      <button
        type="button"
        class="rounded"
        title={EXACT_HINT[language.value]}
        aria-expanded={isOpen}
        onClick={() => setOpened(isOpen ? null : value)}
      >
        {short}
      </button>
      {isOpen && <span class="exact"> = {value}</span>}
    </>
  );
}
