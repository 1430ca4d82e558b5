// What the failures share. The conditions' own English is in the Rust source, where the command uses it too.
import type { ComponentChildren as Text } from "preact";
import type { Condition, Pattern, PatternInEnglish, Resemblance } from "../../../../pkg/gensokyo";
import { rich, strong } from "../../parts";

export const causes = {
  onlyWhere: (condition: string): Text => rich`It fails only where ${strong(condition)}.`,
  condition: (_: Condition, english: PatternInEnglish): string => english.condition,
  advice: (_: Condition, english: PatternInEnglish): string => english.advice,
  example: (_: Pattern, english: PatternInEnglish): string | null => english.example ?? null,
  such: "such instances",
  others: "the others",
  fail: (failed: number, count: number): string => `${failed} of ${count} fail`,
  read: "Read about it",
  resemblance: ({ problem, matches, compared }: Resemblance): Text =>
    rich`In ${matches} of the first ${compared} wrong answers, your cost is exactly what it would be ${strong(problem.wording)}.`,
  cutShort: "The test ended before it had done looking for the cause.",
  noPattern: "We found nothing that sets the failures apart, so the instance below is the best clue.",
  neverPrints: "It printed nothing on any instance.",
  neverEnds: "It did not finish on any instance, even the smallest. Look for a loop that never ends.",
};
