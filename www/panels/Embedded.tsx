// The page inside another: the stage, and a way to the whole page.
import type { JSX } from "preact";
import { useLayoutEffect, useMemo } from "preact/hooks";
import { solved, status } from "../engine/solution";
import { currentAddress, linkFault } from "../files/share";
import { asksQuiz } from "../storage/address";
import { words } from "../words";
import { DoubtNotice, isInDoubt } from "./input/DoubtNotice";
import { NoticeBar } from "./menus/NoticeBar";
import { Stage } from "./stage/Stage";

function Fault(): JSX.Element | null {
  const [now, { trouble, place, reason }] = [status.value, words.value];
  if (now.kind !== "refused" && now.kind !== "crashed") return null;
  return (
    <p class="problem" role="alert" data-testid="error">
      {now.kind === "refused"
        ? `${place(now.refusal.line, now.refusal.column)}: ${reason(now.refusal)}`
        : trouble.crashed}
    </p>
  );
}

export function Embedded(): JSX.Element {
  const { title, embed } = words.value;
  // A link that cannot be read leaves an example in the editor, which must not pass for the host's instance.
  const sayFault = useMemo(() => linkFault.peek(), []);
  useLayoutEffect(() => document.documentElement.classList.add("embedded"), []);
  const whole = new URL(location.href);
  whole.searchParams.delete("embed");
  return (
    <>
      <main>
        <div class="centre">
          {sayFault ? (
            <p class="problem" role="alert" data-testid="error">
              {sayFault(words.value)}
            </p>
          ) : (
            <>
              <NoticeBar />
              <Fault />
              <Stage />
            </>
          )}
        </div>
      </main>
      <footer>
        <h1>{title}</h1>
        {solved.value && isInDoubt(solved.value) && <DoubtNotice hasGrid={false} />}
        <a
          href={whole.href}
          target="_blank"
          rel="noopener"
          onClick={({ currentTarget }) => {
            if (!sayFault) currentTarget.href = (currentAddress(asksQuiz() ? "predict" : undefined) ?? whole).href;
          }}
        >
          {embed.openWhole}
        </a>
      </footer>
    </>
  );
}
