import { signal } from "@preact/signals";
import type { JSX } from "preact";
import { type Family, generate, type Judge } from "../../../pkg/gensokyo";
import { refusalIn } from "../../engine/messages";
import { warn } from "../../state/interface/notice";
import { FIRST_RANDOM } from "../../state/text/examples";
import { switchText } from "../../state/text/saving";
import { words } from "../../words";

const JUDGED_SIZE = 100;
/** Generating runs on the page's own thread, so it stops short of the largest size that can be solved. */
const UNJUDGED_SIZE = 5000;

// Kept outside the menu, so that it opens as it was left.
const form = signal({
  family: String(FIRST_RANDOM.family),
  breweries: String(FIRST_RANDOM.breweries),
  stores: String(FIRST_RANDOM.stores),
  judge: String(FIRST_RANDOM.judge),
  promise: true,
  seed: "",
});
/** For when the user leaves the seed open. */
let nextSeed = FIRST_RANDOM.seed;

function makeInstance(): void {
  const { family, breweries, stores, judge, promise, seed: chosenSeed } = form.peek();
  const seed = chosenSeed === "" ? nextSeed : Number(chosenSeed);
  nextSeed = Math.floor(Math.random() * 1e6);
  const recipe = {
    family: family as Family,
    breweries: Number(breweries),
    stores: Number(stores),
    judge: (judge || null) as Judge | null,
    seed,
  };
  try {
    const text = generate(recipe, promise);
    if (text === undefined) warn((words) => words.random.notFound);
    else switchText(text, "offered");
  } catch (thrown) {
    const refusal = refusalIn(thrown);
    warn((words) => (refusal ? words.reason(refusal) : words.trouble.crashed));
  }
}

export function RandomForm({ close }: { close: () => void }): JSX.Element {
  const labels = words.value.random;
  const field = (name: "family" | "breweries" | "stores" | "judge" | "seed") => ({
    value: form.value[name],
    onInput: ({ currentTarget }: { currentTarget: { value: string } }) => {
      form.value = { ...form.value, [name]: currentTarget.value };
    },
  });
  const largest = form.value.judge ? JUDGED_SIZE : UNJUDGED_SIZE;
  return (
    <details>
      <summary>
        {labels.title}
        <small>{labels.hint}</small>
      </summary>
      <form
        class="recipe"
        onSubmit={(event) => {
          event.preventDefault();
          close();
          makeInstance();
        }}
      >
        <label>
          {labels.family}
          <select {...field("family")}>
            {Object.entries(labels.families).map(([family, name]) => (
              <option key={family} value={family}>
                {name}
              </option>
            ))}
          </select>
        </label>
        {(["breweries", "stores"] as const).map((side) => (
          <label key={side}>
            {labels[side]}
            <input type="number" inputMode="numeric" required min={1} max={largest} {...field(side)} />
          </label>
        ))}
        <label>
          {labels.judge}
          <select {...field("judge")}>
            <option value="qoj">QOJ</option>
            <option value="bzoj">BZOJ</option>
            <option value="">{labels.noJudge}</option>
          </select>
        </label>
        <small>{labels.sizes}</small>
        <label>
          {labels.seed}
          <input
            type="number"
            inputMode="numeric"
            min={0}
            max={2 ** 32 - 1}
            placeholder={labels.anySeed}
            {...field("seed")}
          />
        </label>
        <label class="check">
          <input
            type="checkbox"
            checked={form.value.promise}
            disabled={!form.value.judge}
            onChange={({ currentTarget }) => {
              form.value = { ...form.value, promise: currentTarget.checked };
            }}
          />
          {labels.promise}
        </label>
        <button type="submit" class="primary">
          {labels.generate}
        </button>
      </form>
    </details>
  );
}
