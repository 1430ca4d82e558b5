import { redo, undo } from "@codemirror/commands";
import { useSignalEffect } from "@preact/signals";
import type { JSX } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { IconButton } from "../../controls/Icon";
import { cancel, type Solved, solved, status } from "../../engine/solution";
import { openFile } from "../../files/open";
import { canRedo, canUndo, editor, goToPlace, labelEditor } from "../../state/editor";
import { isUnsaved } from "../../state/saving";
import { solveAgain } from "../../state/solving";
import { words } from "../../words";

function Editor(): JSX.Element {
  const holder = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => holder.current?.append(editor.dom), []);
  useSignalEffect(() => labelEditor(words.value.instance.title, words.value.instance.hint));
  return <div class="editor" ref={holder} />;
}

function OpenButton(): JSX.Element {
  const picker = useRef<HTMLInputElement>(null);
  return (
    <>
      <button type="button" onClick={() => picker.current?.click()}>
        {words.value.instance.open}
      </button>
      <input
        type="file"
        hidden
        ref={picker}
        onChange={async ({ currentTarget }) => {
          if (currentTarget.files?.[0]) await openFile(currentTarget.files[0]);
          // Or choosing the same file again would do nothing.
          currentTarget.value = "";
        }}
      />
    </>
  );
}

function Trouble(): JSX.Element | null {
  const [now, { instance, trouble, place, reason }] = [status.value, words.value];
  if (now.kind === "current") return null;
  if (now.kind === "solving") {
    return (
      <div class="solving" data-testid="solving">
        <progress
          aria-label={instance.solving}
          {...(now.progress?.settled ? { value: now.progress.settled, max: now.progress.breweries } : {})}
        />
        <button type="button" onClick={cancel}>
          {instance.cancel}
        </button>
        <small>
          {now.progress ? instance.settled(now.progress.settled, now.progress.breweries) : instance.solving}
        </small>
      </div>
    );
  }
  if (now.kind === "refused") {
    return (
      <p class="problem" role="alert" data-testid="error">
        <button type="button" class="link" onClick={() => goToPlace(now.refusal)}>
          {place(now.refusal.line, now.refusal.column)}
        </button>
        : {reason(now.refusal)}
      </p>
    );
  }
  const hasCrashed = now.kind === "crashed";
  return (
    <p class="problem" role="alert" data-testid={hasCrashed ? "error" : undefined}>
      {hasCrashed ? trouble.crashed : instance.cancelled}{" "}
      <button type="button" class="link" onClick={solveAgain}>
        {instance.retry}
      </button>
    </p>
  );
}

function ReadAs({ outline, report }: Solved): JSX.Element {
  const { instance, note, breach } = words.value;
  const judges = Object.entries({ QOJ: report.qoj, BZOJ: report.bzoj });
  const within = judges.filter(([, breaches]) => breaches.length === 0).map(([judge]) => judge);
  const broken = judges.filter((_, index) => outline.breaksPromise[index]).map(([judge]) => judge);
  const limits =
    within.length > 0
      ? [instance.within(within)]
      : judges.map(([judge, breaches]) => instance.outside(judge, breaches.map(breach)));
  if (broken.length > 0) limits.push(instance.promiseBroken(broken));
  return (
    <div class="read-as" data-testid="read-as">
      <h3>{instance.readAs}</h3>
      <p>{instance.size(outline.breweryNames.length, outline.storeNames.length, outline.paths)}</p>
      {[...limits, ...report.notes.map(note)].map((line) => (
        <p class="muted" key={line}>
          {line}
        </p>
      ))}
    </div>
  );
}

export function Instance(): JSX.Element {
  return (
    <section class="instance">
      <div class="heading">
        <h2>{words.value.instance.title}</h2>
        <div class="row small">
          <OpenButton />
          <IconButton name="undo" label={words.value.undo} disabled={!canUndo.value} onClick={() => undo(editor)} />
          <IconButton
            name="undo"
            mirrored
            label={words.value.redo}
            disabled={!canRedo.value}
            onClick={() => redo(editor)}
          />
        </div>
      </div>
      <Editor />
      <div class="reading">
        <Trouble />
        {solved.value && status.value.kind === "current" && <ReadAs {...solved.value} />}
      </div>
      {isUnsaved.value && <p class="muted">{words.value.trouble.unsaved}</p>}
    </section>
  );
}
