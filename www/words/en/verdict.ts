// The verdicts and their causes are worded in the Rust source, where the command uses them too.
import type { ComponentChildren as Text } from "preact";
import type { Suspect, Verdict, Worded } from "../../../pkg/gensokyo";
import { num, rich } from "../parts";

/** The page has room to say what a verdict means. `{}` is the verdict. */
const SENTENCES: Partial<Record<Verdict["kind"], string>> = {
  right: "Right: the judge would accept it",
  volumeLow: "{}: more can be stored",
  volumeHigh: "{}: that much cannot be stored",
  costHigh: "The volume is right, but {}: a cheaper plan exists",
  costLow: "The volume is right, but {}: no plan is that cheap",
  unreduced: "{}: the fraction is unreduced",
};

/** A number may be very long, so it is shown as the page's other numbers are. */
function withNumber(sentence: string, number: string): Text {
  const at = sentence.indexOf(number);
  return [sentence.slice(0, at), num(number), sentence.slice(at + number.length)];
}

function say({ fact, wording }: Worded<Verdict>): Text {
  const quoted = wording.replace(/"(.*)"/s, "“$1”");
  const sentence = `${(SENTENCES[fact.kind] ?? "{}").split("{}").join(quoted)}.`.replace(/^./, (first) =>
    first.toUpperCase(),
  );
  if ("by" in fact) return withNumber(sentence, fact.by);
  return "factor" in fact ? withNumber(sentence, fact.factor) : sentence;
}

export const verdict = {
  check: "Check mine",
  output: "Your two output lines",
  noFailingInput: "No failing input yet?",
  rightPlan: (volume: string, cost: string): Text =>
    rich`This is the right plan: ${num(volume)} L, at a cost of ${num(cost)}.`,
  yoursDiffers: "Your output differs.",
  playToSee: "Press Play to see how the plan comes about.",
  say,
  suspect: ({ fact, wording }: Worded<Suspect>): Text => ("cost" in fact ? withNumber(wording, fact.cost) : wording),
};
