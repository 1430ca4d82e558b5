import type { JSX } from "preact";

// Drawn, because the characters for these turn into coloured emoji on some systems.
const SHAPES = {
  step: "M4 3l8 5-8 5z",
  round: "M1 3l7 5-7 5zM8 3l7 5-7 5z",
  end: "M3 3l8 5-8 5zM11 3h2v10h-2z",
  dots: "M2.5 6.6a1.4 1.4 0 1 0 .01 0zM8 6.6a1.4 1.4 0 1 0 .01 0zM13.5 6.6a1.4 1.4 0 1 0 .01 0z",
  plus: "M7 3h2v4h4v2H9v4H7V9H3V7h4z",
  minus: "M3 7h10v2H3z",
  close: "M4.4 3L8 6.6 11.6 3 13 4.4 9.4 8l3.6 3.6-1.4 1.4L8 9.4 4.4 13 3 11.6 6.6 8 3 4.4z",
  network:
    "M2 6a2 2 0 1 0 .01 0zM14 6a2 2 0 1 0 .01 0zM8 1a2 2 0 1 0 .01 0zM8 11a2 2 0 1 0 .01 0zM8 2.3L1.2 8 8 13.7 14.8 8zM8 3.7L13.2 8 8 12.3 2.8 8z",
  table: "M1 2v12h14V2zM2.3 5.5h5v3h-5zM8.7 5.5h5v3h-5zM2.3 9.7h5v3h-5zM8.7 9.7h5v3h-5z",
  undo: "M6 2L1 6l5 4V7h4a2.5 2.5 0 0 1 0 5H6v2h4a4.5 4.5 0 0 0 0-9H6z",
};

export type IconName = keyof typeof SHAPES;

interface Props {
  name: IconName;
  mirrored?: boolean;
}

export function Icon({ name, mirrored }: Props): JSX.Element {
  return (
    <svg class={mirrored ? "icon mirrored" : "icon"} viewBox="0 0 16 16" aria-hidden="true">
      <path d={SHAPES[name]} />
    </svg>
  );
}

export function IconButton(props: Props & { label: string; disabled?: boolean; onClick: () => void }): JSX.Element {
  const { label, disabled, onClick, ...icon } = props;
  return (
    <button type="button" class="plain" aria-label={label} title={label} disabled={disabled} onClick={onClick}>
      <Icon {...icon} />
    </button>
  );
}
