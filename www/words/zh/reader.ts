// What the reader has to say. Its English is in the Rust source.
import type {
  Breach,
  Cause,
  ColumnTrouble,
  Doubt,
  EditFault,
  Excess,
  Feature,
  Limit,
  Note,
  NumberError,
  Rounding,
} from "../../../pkg/gensokyo";
import { expected } from "./expected";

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
  lines: "行",
  stores: "个仓库",
  sheetStores: "个仓库（这是表格的上限，更多请用 JSON）",
  paths: "条通道",
  bytes: "字节的文本",
};

const TROUBLES: Record<ColumnTrouble, string> = {
  repeated: "与另一列含义相同；请删去它",
  valvePoint: "像是阀点效应项，这样的费用不是二次函数；请删去它",
  cubic: "像是 P^3 项，这样的费用不是二次函数；请删去它",
  cost: "可能改变费用；请把它的表头写进形如“cost = price * (c0 + c1*P + c2*P^2)”的一行",
  unit: "不以 MW 和小时计、带有倍率，或与其他费用的货币单位不同；请先换算",
  power: "的单位或含义与费用公式中它所乘的 P 的次数不符；请改正其中之一",
};

export const FEATURES: Record<Feature, string> = {
  negativeMinimum: "负的最小出力（可以吸收功率）",
  piecewise: "分段线性的费用",
  cubic: "含 P^3 或更高次项的费用",
  valvePoint: "含阀点效应项的费用",
  losses: "网损",
  lines: "线路及其限额",
  ramps: "爬坡约束",
  commitment: "机组组合或备用",
};

const lacking = (feature: Feature | null | undefined): string => (feature ? `（模型不含${FEATURES[feature]}）` : "");

const ROLES = "name、c2、c1、c0、Pmin、Pmax、cost、IC、price、status 之一，不用的列写 -";
const fillIn = (template: string): string =>
  `加上“${template}”这一行${template.includes("?") ? `，并把每个 ? 换成 ${ROLES}` : ""}`;
const JSON_SHAPE = '{"breweries": [{"a": 1, "b": 0, "c": 9}], "stores": [{"d": 5}], "paths": [[1, 1]]}';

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

function editFault(fault: EditFault): string {
  switch (fault.kind) {
    case "noBrewery":
      return `没有酿酒点 ${fault.brewery}`;
    case "noStore":
      return `没有仓库 ${fault.store}`;
    case "noLetter":
      return `酿酒点只有 a、b、c 三个值，没有 ${fault.letter}`;
    case "lastBrewery":
      return "至少要保留一个酿酒点";
    case "lastStore":
      return "至少要保留一个仓库";
    case "unconfirmed":
      return "请先点“使用此表”，或直接在表格里修改";
  }
}

export function cause(why: Cause | Excess): string {
  switch (why.kind) {
    case "ended":
      return `应为${expected(why.wanted)}，但文本已结束`;
    case "unexpected":
      return `应为${expected(why.wanted)}，实际是“${why.found}”`;
    case "number":
      return `应为${expected(why.wanted)}，实际是“${why.found}”，${FAULTS[why.fault]}`;
    case "lineLength":
      return `这一行是${expected(why.wanted)}，应有 ${why.count} 个数，实际有 ${why.found} 个`;
    case "edit":
      return `无法进行这项修改：${editFault(why.fault)}`;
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
    case "tableForm":
      return "写成表格后无法按同样的名称和数值读回；请使用 JSON 格式";
    case "pathNumber":
      return `通往 ${why.store} 的通道应填 x 或留空，实际是“${why.found}”；这里的通道没有费用和容量，单元格只表示有没有通道`;
    case "secondInstance":
      return "从这里开始是第二组数据；请一次只给一组";
    case "lineNumbers":
      return "每行开头都是行号，像是从编辑器里复制的；请复制不带行号的文本";
    case "lostSquare":
      return `“${why.found}”像是丢了上标的平方；平方请写成 P1^2`;
    case "manyStores":
      return `只有一个仓库时才能指定负荷，这里有 ${why.stores} 个`;
    case "noDemand":
      return `这些机组的总出力为 ${why.least} ${why.most ? `至 ${why.most} MW` : "MW 或更多"}，但缺少负荷；请加上形如“demand = ${why.most ?? why.least}”的一行`;
    case "letters":
      return `不同教材中字母 ${why.letters} 的顺序相反，请加上${why.choices.map(({ line }) => `“${line}”`).join("或")}这一行来说明`;
    case "rowLength":
      return `这一行应有 ${why.count} 格（与表头一一对应），实际有 ${why.found} 格${why.mayBeSpaces ? "；如果某一格里有空格，请用逗号或制表符分隔各格" : ""}`;
    case "blockLength":
      return `这里应有 ${why.count} 个值（每台机组一个），实际有 ${why.found} 个`;
    case "sideLine":
      return `“${why.found}”可能改变答案，但不会被计入${lacking(why.feature)}；请把它算进负荷或费用，或在行首加 # 以忽略它`;
    case "rate":
      return `“${why.found}”说的是每 MWh 的费用，而公式表示每小时的费用；如果公式是多发 1 MW 的费用，请把这一列或这一行命名为“微增率”`;
    case "column":
      return `“${why.heading}”一列${TROUBLES[why.trouble]}，或${fillIn(why.template)}`;
    case "missingRole":
      return `无法确定哪一列是${why.role === "Pmax" ? "最大出力" : "费用"}；请${fillIn(why.template)}`;
    case "columnCount":
      return `应有 ${why.count} 个列名（每列一个），实际有 ${why.found} 个；请${fillIn(why.template)}`;
    case "noColumns":
      return "只能为表格、矩阵或列表指定各列的含义，而这段文本里没有这些";
    case "unsupported":
      return `机组 ${why.generator}${why.row ? `（矩阵第 ${why.row} 行）` : " "}有${FEATURES[why.feature]}，这里无法表示`;
    case "code":
      return `“${why.found}”用代码修改（或可能修改）算例，而这里不运行代码；请先用 savecase 写出算例`;
    case "computed":
      return `“${why.found}”对数据做了运算，而这里不运行代码；请直接写出运算后的数`;
    case "costRows":
      return `mpc.gen 有 ${why.generators} 行，mpc.gencost 的行数应与它相同或是它的两倍，实际有 ${why.found} 行`;
    case "tooMany":
      return `至多 ${why.most} ${LIMITS[why.limit]}，实际为 ${why.found}`;
    case "arithmetic":
      return `在这个规模下，系数的公分母应不超过 ${why.maxBits} 个二进制位，但互不相同的长系数太多；${advice(why.rounding)}`;
    case "json":
      return `应为合法的 JSON，但在“${why.found}”处或它之前有语法错误`;
    case "encoding":
      return "应为 UTF-8、UTF-16、GB18030 或 Windows-1252 文本，实际是其他数据；请另存为纯文本";
    case "spreadsheet":
      return "应为文本，实际是电子表格文件或压缩包；请复制单元格，或另存为 CSV";
    case "jsonShape":
      return `JSON 应形如 ${JSON_SHAPE}；机组数据请写成表头为“name, c2, c1, c0, Pmin, Pmax”的表格，或形如“c1 = [9, 8]”的列表`;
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
    case "contestLetters":
      return "a、b、c 已按题目的含义读取：x 升的费用为 a·x² + b·x，上限为 c";
    case "outOfService":
      return `略去了 ${fact.count} 台未投运的机组`;
    case "fuelPrice":
      return `各机组的耗量已乘以其“${fact.heading}”`;
    case "noMaximum":
      return `未给出最大出力的机组，上限按 ${fact.cap} MW 计，在此负荷下出力不会达到这个值`;
    case "demandReplaced":
      return `给定的负荷取代了各母线上共 ${fact.own} MW 的负荷`;
  }
}

export function doubt(fact: Doubt): string {
  switch (fact.kind) {
    case "column":
      return `未使用“${fact.heading}”一列，它可能改变答案${lacking(fact.feature)}；如果不会，请加上“${fact.answer}”这一行`;
    case "guess":
      return `“${fact.heading}”一列已按 ${fact.role} 读取，但它也可能另有含义；如果无误，请加上“${fact.answer}”这一行`;
    case "line":
      return `第 ${fact.line} 行：略去了“${fact.text}”，它可能改变答案${lacking(fact.feature)}；如果不会，请在它前面加 #`;
    case "sum":
      return `第 ${fact.line} 行：“${fact.name}”可能是其他各行的合计，${fact.isUsed ? "已当作一台机组" : "已略去"}；如果是合计，请在行首加 #，否则请加上“keep = ${fact.name}”这一行`;
    case "heading":
      return `第 ${fact.line} 行：“${fact.text}”下的各列已按 a、b、c 读取；如果无误，请在这一行前加 #`;
    case "mark":
      return `第 ${fact.line} 行：“${fact.found}”中的点已按小数点读取，但它也可能是千位分隔符；请改成没有歧义的写法，如 1400 或 1.4`;
    case "repeated":
      return `第 ${fact.line} 行：“${fact.name}”已经有一行了，现在算了两次；如果是重复的，请在行首加 #，否则请加上“keep = ${fact.name}”这一行`;
    case "placed": {
      const what = { minimum: "下限", maximum: "上限", price: "燃料价格", cost: "费用", demand: "负荷" }[fact.what];
      const whose = fact.what === "demand" ? "" : fact.who ? `${fact.who} 的` : "各机组的";
      return `第 ${fact.line} 行：${whose}${what}是根据“${fact.words}”猜测的`;
    }
    case "more":
      return `另有 ${fact.count} 行存疑`;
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
