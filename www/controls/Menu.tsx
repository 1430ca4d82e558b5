import type { ComponentChildren, JSX } from "preact";
import { useEffect, useRef, useState } from "preact/hooks";

interface Props {
  label: string;
  disabled?: boolean;
  children: (close: () => void) => ComponentChildren;
}

/** A button that discloses a list. Escape, a click elsewhere or leaving by Tab closes it. */
export function Menu({ label, disabled, children }: Props): JSX.Element {
  const [isOpen, setOpen] = useState(false);
  const menu = useRef<HTMLDivElement>(null);
  const close = (): void => {
    setOpen(false);
    menu.current?.querySelector("button")?.focus();
  };
  useEffect(() => {
    const listeners = new AbortController();
    const closeIfOutside = ({ target }: Event): void => {
      if (target instanceof Node && !menu.current?.contains(target)) setOpen(false);
    };
    if (isOpen) {
      addEventListener("pointerdown", closeIfOutside, listeners);
      addEventListener("focusin", closeIfOutside, listeners);
      addEventListener("keydown", (event) => event.key === "Escape" && close(), listeners);
    }
    return () => listeners.abort();
  }, [isOpen]);
  return (
    <div class="menu" ref={menu}>
      <button type="button" class="opens" aria-expanded={isOpen} disabled={disabled} onClick={() => setOpen(!isOpen)}>
        {label}
      </button>
      {isOpen && <div class="menu-list">{children(close)}</div>}
    </div>
  );
}

export function MenuItem(props: { close: () => void; choose: () => void; children: ComponentChildren }): JSX.Element {
  const { close, choose, children } = props;
  return (
    <button
      type="button"
      class="item"
      onClick={() => {
        close();
        choose();
      }}
    >
      {children}
    </button>
  );
}
