import type { JSX } from "preact";
import type { Target } from "../../pkg/gensokyo";
import { choose } from "../picture/camera";

export function SelectLink({ target, children }: { target: Target; children: string }): JSX.Element {
  return (
    <button type="button" class="link" onClick={() => choose(target)}>
      <bdi>{children}</bdi>
    </button>
  );
}
