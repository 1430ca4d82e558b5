import type { en } from "../../en/learn";
import { comments } from "./comments";
import { exact } from "./exact";
import { figures } from "./figures";
import { oneBrewery, opening, twoBreweries } from "./levels";
import { paths, pourAndSplit } from "./split";
import { cutIsLine, tangents } from "./tangents";
import { traps, writing } from "./writing";

export const zh: typeof en = {
  contents: "目录",
  back: "返回完整页面",
  served: {
    title: "[ZJOI2015] 醉熏熏的幻想乡 题解：可以拖动的图解",
    description:
      "二次费用的最小费用最大流，答案是精确的分数：为什么费用流不行，怎样用分治加最大流求解，附 C++ 和 Python 程序。洛谷 P3347、BZOJ 4091、QOJ 6973。",
  },
  proofs: { link: "完整的证明（英文）", title: "证明", inEnglish: "这一页只有英文版。" },
  comments,
  opening,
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
