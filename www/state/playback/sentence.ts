// What is said of whatever is on show.
import { computed } from "@preact/signals";
import type { ComponentChildren } from "preact";
import { type Bound, type MomentOf, rounded } from "../../../pkg/gensokyo";
import { language } from "../../display/language";
import { isLarge, type Solved, solved, withViewer } from "../../engine/solution";
import { isEmbedded } from "../../storage/address";
import { words } from "../../words";
import { isListed, joined, type MethodWords, num, plainText } from "../../words/parts";
import { isPresenting } from "../interface/presenting";
import { announcement } from "./announcement";
import { cornerCounts } from "./curve";
import { showsNetwork } from "./network";
import { type MethodView, shown } from "./position";

export function wordsOf<V extends MethodView>(method: V): MethodWords<MomentOf[V]> {
  const all: { [M in MethodView]: MethodWords<MomentOf[M]> } = words.value.methods;
  return all[method];
}

export function proofOf(bound: Bound, hasTable = false): { lead: string; text: ComponentChildren }[] {
  const { proof } = words.value;
  const isOnlyCounted = [bound.breweries, bound.stores].some((it) => !isListed(it.these) && !isListed(it.others));
  return [
    {
      lead: proof.volumeLead,
      text: [proof.volume(bound, solved.value?.outline.volume ?? "0"), hasTable && isOnlyCounted && proof.seeTable],
    },
    { lead: proof.costLead, text: proof.cost(bound) },
  ];
}

/** If the water is at a corner, why the curve bends there. The list of corners has no room for a long reason. */
function bendAt(level: string): ComponentChildren {
  const passed = cornerCounts.value?.[1] ?? 0;
  const bends = [passed - 2, passed - 1].flatMap(
    (index) => (index > 0 && withViewer((viewer) => viewer.bend(index))) || [],
  );
  const here = bends.filter(({ corner }) => corner.level === level);
  return here.length > 0 && words.value.curve.atCorner(here);
}

function howToRead(): string {
  const isToScale = solved.value?.outline.isToScale && !isLarge.value;
  return words.value.picture.reading[showsNetwork.value ? "network" : isToScale ? "toScale" : "notToScale"];
}

interface Paragraph {
  /** A few words that lead it. */
  lead?: string;
  text: ComponentChildren;
}

const ownSentence = computed((): Paragraph[] => {
  const now = solved.value && shown.value;
  if (!now) return [];
  if (now.view === "dispatch") return [{ text: words.value.dispatch.sentence(now.schedule) }];
  if (now.view === "proof") return proofOf(now.bound, !isEmbedded && !isPresenting.value);
  if (now.view !== "rising") {
    const isStart = now.view === "steps" && now.stop.step === 0;
    return [{ text: [isStart && howToRead(), wordsOf(now.view).moment(now.moment)] }];
  }
  const cost = now.rise.cost ? num(now.rise.cost) : rounded(now.rise.roughCost);
  return [{ text: [words.value.curve.rise(now.rise, cost), bendAt(now.rise.level)] }];
});

/** For a link from a failed test, which has the program's output after the instance unless it printed nothing. */
function aboutFailure({ outline, report }: Solved): ComponentChildren {
  const { rightPlan, yoursDiffers, say, playToSee } = words.value.verdict;
  const { expected: output } = report;
  const verdict = output && withViewer((viewer) => viewer.diagnose(output, "").verdict);
  const difference = verdict && verdict.fact.kind !== "right" ? [yoursDiffers, say(verdict)] : [];
  return joined(
    [rightPlan(outline.volume, outline.cost), ...difference, playToSee],
    language.value === "zh" ? "" : " ",
  );
}

export const sentence = computed((): Paragraph[] => {
  if (announcement.value === "welcome") {
    const { welcome, welcomeToNetwork } = words.value;
    return [{ text: showsNetwork.value ? [howToRead(), welcomeToNetwork] : welcome }];
  }
  if (announcement.value === "failure" && solved.value) return [{ text: aboutFailure(solved.value) }];
  return ownSentence.value;
});

/** For a picture that leaves the page, where there is no Play to press. */
export const plainSentence = (): string =>
  ownSentence
    .peek()
    .map(({ lead, text }) => [lead, plainText(text)].filter(Boolean).join(" "))
    .join(" ");
