// What the reader has to say. Its English is in the Rust source.
import type {
  Breach,
  Cause,
  ColumnTrouble,
  Excess,
  Feature,
  Limit,
  Note,
  NumberError,
  Rounding,
} from "../../../pkg/gensokyo";
import { wanted } from "./wanted";

const FAULTS: Record<NumberError, string> = {
  malformed: "它不是数",
  negative: "它是负数",
  zeroDenominator: "它的分母为零",
  tooLong: "它的位数或指数过大",
};

const LIMITS: Record<Limit, string> = {
  breweries: "个酿酒点",
  generators: "台机组",
  columns: "列",
  stores: "个仓库",
  paths: "条通道",
  bytes: "字节的文本",
};

const TROUBLES: Record<ColumnTrouble, string> = {
  repeated: "与另一列含义相同；请删去其中一列",
  valvePoint: "像是阀点效应项，这样的费用不是二次函数；删去它即可在不计该项的情况下求解",
  cost: "可能改变费用；请删去它，或把它的表头写进形如“cost = price * (c0 + c1*P + c2*P^2)”的一行",
  near: "可能是换了表头的最小出力或费用；请把表头改为 Pmin、c2、c1 或 c0，或删去它",
  unit: "不以 MW 和小时计、带有倍率，或与其他费用的货币单位不同；请先换算",
  power: "的单位与费用公式中它所乘的 P 的次数不符；请改正其中之一",
};

const FEATURES: Record<Feature, string> = {
  negativeMinimum: "最小出力为负（可以吸收功率）",
  piecewise: "费用是分段线性的",
  cubic: "费用含有 P^3 或更高次项",
  valvePoint: "费用含有阀点效应项",
};

function advice(rounding: Rounding | null | undefined): string {
  if (!rounding) return "请减少它们的位数";
  return `把${rounding.onlyQuadratic ? "二次项系数" : "所有数"}舍入到 ${rounding.digits} 位有效数字即可`;
}

function overflow({ who, count, total, by, isDispatch }: Extract<Cause, { kind: "overflow" }>): string {
  const names = `${who.join("、")} ${count > who.length ? `等 ${count} ${isDispatch ? "台" : "个"}` : ""}`;
  return isDispatch
    ? `机组 ${names}的最小出力共 ${total} MW，比负荷多 ${by} MW`
    : `酿酒点 ${names}的最低产量共 ${total}，比所连仓库的容量多 ${by}`;
}

export function cause(why: Cause | Excess): string {
  switch (why.kind) {
    case "ended":
      return `应为${wanted(why.wanted)}，但文本已结束`;
    case "unexpected":
      return `应为${wanted(why.wanted)}，实际是“${why.found}”`;
    case "number":
      return `应为${wanted(why.wanted)}，实际是“${why.found}”，${FAULTS[why.fault]}`;
    case "lineLength":
      return `这一行是${wanted(why.wanted)}，应有 ${why.count} 个数，实际有 ${why.found} 个`;
    case "comma":
      return `应为一个数，实际是“${why.found}”，其中的逗号可能是小数点、千位分隔符，也可能隔开两个数；数里请不要写逗号，分隔用的逗号后请加空格`;
    case "mark":
      return `应为一个数，实际是“${why.found}”，其中的符号可能是小数点，也可能是千位分隔符；请改成没有歧义的写法，如 1200 或 1.2`;
    case "heading":
      return `各列应按 a、b、c 排列，但标题“${why.found}”可能表示别的顺序；请按此顺序排列，并把标题写成“a b c”或删去`;
    case "aboveCap":
      return why.isDispatch
        ? `机组 ${why.who} 的最小出力 ${why.min} MW 大于其最大出力 ${why.cap} MW`
        : `酿酒点 ${why.who} 的最低产量 ${why.min} 大于其上限 ${why.cap}`;
    case "overflow":
      return overflow(why);
    case "negativeTotal":
      return `全部取下限时的总费用为 ${why.total}，但它不能小于零；请提高某项固定费用`;
    case "textForm":
      return "文本格式无法写出下限和固定费用；请使用 JSON 格式";
    case "manyStores":
      return `只有一个仓库时才能指定负荷，这里有 ${why.stores} 个`;
    case "noDemand":
      return `这些机组的总出力为 ${why.least} 至 ${why.most} MW，但缺少负荷；请加上形如“demand = ${why.most}”的一行`;
    case "letters":
      return `不同教材中字母 ${why.letters} 的顺序相反，请加上${why.choices.map(({ line }) => `“${line}”`).join("或")}这一行来说明`;
    case "rowLength":
      return `这一行应有 ${why.count} 格（与表头一一对应），实际有 ${why.found} 格${why.mayBeSpaces ? "；如果某一格里有空格，请用逗号或制表符分隔各格" : ""}`;
    case "sideLine":
      return `“${why.found}”可能改变答案，但不会被计入；请把它写进负荷或“cost = …”一行，或在行首加 # 以忽略它`;
    case "rate":
      return `“${why.found}”说的是每 MWh 的费用，而公式表示每小时的费用；如果公式是多发 1 MW 的费用，请把这一列或这一行命名为“微增率”`;
    case "column":
      return `“${why.heading}”一列${TROUBLES[why.trouble]}`;
    case "unsupported":
      return `机组 ${why.generator}${why.row ? `（矩阵第 ${why.row} 行）` : " "}的${FEATURES[why.feature]}，这里无法表示`;
    case "code":
      return `“${why.found}”用代码修改算例，而这里不运行代码；请先用 savecase 写出算例`;
    case "tooMany":
      return `至多 ${why.most} ${LIMITS[why.limit]}，实际为 ${why.found}`;
    case "arithmetic":
      return `在这个规模下，系数的公分母应不超过 ${why.maxBits} 个二进制位，但互不相同的长系数太多；${advice(why.rounding)}`;
    case "json":
      return `应为合法的 JSON，但在“${why.found}”处或它之前有语法错误`;
    case "encoding":
      return "应为 UTF-8、UTF-16、GB18030 或 Windows-1252 文本，实际是其他数据；请另存为纯文本";
  }
}

export function note(fact: Note): string {
  switch (fact.kind) {
    case "skipped":
      return `第 ${fact.line} 行：跳过了“${fact.text}”`;
    case "skippedMore":
      return `另外跳过了 ${fact.count} 处标题或注释`;
    case "reflowed":
      return "换行与通常的格式不同，已按顺序读入各数";
    case "encoding":
      return `文件不是 Unicode，已按 ${fact.encoding} 读取`;
    case "repeatedPaths":
      return `忽略了 ${fact.count} 条重复的通道`;
    case "unusedColumns":
      return `未使用这些列：${fact.names.join("、")}`;
    case "linesIgnored":
      return "未计线路与网损：所有机组共同供应一个总负荷";
    case "outOfService":
      return `略去了 ${fact.count} 台未投运的机组`;
    case "fuelPrice":
      return `各机组的耗量已乘以其“${fact.heading}”`;
    case "demandReplaced":
      return `给定的负荷取代了各母线上共 ${fact.own} MW 的负荷`;
  }
}

export function breach(fact: Breach): string {
  switch (fact.kind) {
    case "breweries":
    case "stores":
    case "paths":
      return `多于 ${fact.most} ${LIMITS[fact.kind]}`;
    case "values":
      return `有数值大于 ${fact.most}`;
    case "fractions":
      return "有数值不是整数";
    case "minimums":
      return "有最低产量或固定费用";
    case "freeBrewery":
      return "有酿酒点的 a = b = 0";
  }
}
