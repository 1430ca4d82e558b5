import { exact } from "./exact";
import { figures } from "./figures";
import { oneBrewery, opening, twoBreweries } from "./levels";
import { paths, pourAndSplit } from "./split";
import { cutIsLine, tangents } from "./tangents";
import { traps, writing } from "./writing";

export const en = {
  contents: "Contents",
  back: "Back to the full page",
  /** For search engines, and for the preview of a link. */
  served: {
    title: "Drunken Gensokyo (ZJOI2015): an editorial with figures to drag",
    description:
      "Maximum flow at least quadratic cost, as an exact fraction: why minimum-cost flow fails, how to pour and split, and programs in C++ and Python. QOJ 6973, Luogu P3347, BZOJ 4091.",
  },
  proofs: { link: "the proofs", title: "The proofs", inEnglish: "" },
  /** The programs' comments, by their English words. */
  comments: {} as Record<string, string[]>,
  opening,
  /** By their anchors, in order. */
  sections: {
    one: oneBrewery,
    two: twoBreweries,
    paths,
    split: pourAndSplit,
    exact,
    write: writing,
    cut: cutIsLine,
    tangents,
  },
  traps,
  ...figures,
};
