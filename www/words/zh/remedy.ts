import type { ColumnTrouble, Refusal } from "../../../pkg/gensokyo";
import type { remedy as english } from "../en/remedy";
import { lacking } from "./reading";

const TROUBLES: Record<ColumnTrouble, string> = {
  repeated: "与另一列含义相同",
  valvePoint: "像是阀点效应项，本模型不含这一项",
  cubic: "像是 P³ 项，本模型不含这一项",
  cost: "可能改变费用",
  unit: "不以 MW 和小时计、带有倍率，或货币单位不同",
  power: "与费用公式中它所乘的 P 的次数不符",
};
const BY_ROLES = "请在“文本中的各列”下选择每一列的含义，或直接填写表格。";

function question(why: Refusal["reason"]): string | null {
  switch (why.kind) {
    case "noDemand":
      return `缺少负荷。这些机组的总出力为 ${why.least} ${why.most ? `至 ${why.most} MW` : "MW 或更多"}，请在表格下方填入负荷。`;
    case "letters":
      return `不同教材中字母 ${why.letters} 的顺序相反。`;
    case "column":
      return `“${why.heading}”一列${TROUBLES[why.trouble]}。${BY_ROLES}`;
    case "missingRole":
      return `无法确定哪一列是${why.role === "Pmax" ? "最大出力" : "费用"}。${BY_ROLES}`;
    case "columnCount":
      return `这里写了 ${why.found} 个列名，而实际有 ${why.count} 列。${BY_ROLES}`;
    case "sideLine":
      return `“${why.found}”可能改变答案，但没有计入。${lacking([why])}若要忽略它并求解，请使用下表。`;
    case "code":
    case "computed":
      return `“${why.found}”是代码，而这里不运行代码。下表是未经它改动的数。`;
    case "rate":
      return `“${why.found}”说的是多发 1 MW 的费用，所以这些公式可能是微增率而不是费用。请核对下表。`;
    case "lostSquare":
      return `“${why.found}”像是丢了上标的平方。下表已把它当作平方。`;
    case "jsonShape":
      return "不能读取这种结构的 JSON。";
    case "ended":
    case "unexpected":
      if (why.wanted.kind === "distinctPowers") return "公式里有两项的 P 次数相同，可能丢了平方。请核对下表。";
      return why.wanted.kind === "headings" || (why.wanted.kind === "generator" && why.kind === "ended")
        ? "没有找到成行的数据，也没有找到形如 C1 = 120 + 9P1 + 0.01P1² 的公式。"
        : null;
    default:
      return null;
  }
}

export const remedy: typeof english = {
  question,
  which: "哪一个是第一台机组的费用？",
  round: ({ digits }) => `保留 ${digits} 位有效数字`,
};
