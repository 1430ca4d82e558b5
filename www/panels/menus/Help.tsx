import type { JSX } from "preact";
import { useRef } from "preact/hooks";
import { IconButton } from "../../controls/Icon";
import { words } from "../../words";
import { LicencesLink } from "./LicencesLink";

export function Help(): JSX.Element {
  const dialog = useRef<HTMLDialogElement>(null);
  const { help, close } = words.value;
  return (
    <dialog class="help" ref={dialog} aria-label={help.button} closedby="any">
      <div class="heading">
        <h2>{help.pictureTitle}</h2>
        <IconButton name="close" label={close} onClick={() => dialog.current?.close()} />
      </div>
      <ul class="legend">
        {Object.entries(help.picture).map(([kind, meaning]) => (
          <li key={kind}>
            <span class={`swatch ${kind}`} />
            {meaning}
          </li>
        ))}
      </ul>
      <h2>{help.keysTitle}</h2>
      <dl class="keys">
        {help.keys.flatMap(([keys, action]) => [
          <dt key={keys}>
            <kbd>{keys}</kbd>
          </dt>,
          <dd key={action}>{action}</dd>,
        ])}
      </dl>
      <p>
        <LicencesLink />
      </p>
    </dialog>
  );
}
