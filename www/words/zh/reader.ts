// What the reader has to say. Its English is in the Rust source.
import type { Breach, Cause, Excess, Limit, Note, NumberError, Wanted } from "../../../pkg/gensokyo";

const FAULTS: Record<NumberError, string> = {
  malformed: "它不是数",
  negative: "它是负数",
  zeroDenominator: "它的分母为零",
  tooLong: "它的位数或指数过大",
};

const LIMITS: Record<Limit, string> = { breweries: "个酿酒点", stores: "个仓库", paths: "条通道", bytes: "字节的文本" };

function wanted(what: Wanted): string {
  switch (what.kind) {
    case "header":
      return " n 和 m（酿酒点数与仓库数）";
    case "count":
      return `不小于 1 的整数 ${what.letter}`;
    case "brewery":
      return `酿酒点 ${what.brewery} 的 a、b、c`;
    case "coefficient":
      return `酿酒点 ${what.brewery} 的 ${what.letter}`;
    case "capacities":
      return "各仓库的容量";
    case "capacity":
      return `仓库 ${what.store} 的 d`;
    case "row":
      return `酿酒点 ${what.brewery} 的通道`;
    case "entry":
      return ` 0 或 1（酿酒点 ${what.brewery} 到仓库 ${what.store} 的通道）`;
    case "end":
      return "输入的结尾，或期望的总量与费用";
    case "object":
      return "对象";
    case "list":
      return "列表";
    case "filledList":
      return "非空列表";
    case "key":
      return `键“${what.key}”`;
    case "knownKey":
      return `键 ${what.keys} 之一（每个至多一次）`;
    case "name":
      return `带引号的名称（至多 ${what.most} 个字符，不含控制字符）`;
    case "path":
      return `形如 [1, 2] 的通道（共 ${what.breweries} 个酿酒点、${what.stores} 个仓库）`;
    case "version":
      return "格式版本 1";
  }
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
    case "tooMany":
      return `至多 ${why.most} ${LIMITS[why.limit]}，实际为 ${why.found}`;
    case "arithmetic":
      return `在这个规模下，系数的公分母应不超过 ${why.maxBits} 个二进制位，但互不相同的长系数太多；请减少它们的位数`;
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
    case "freeBrewery":
      return "有酿酒点的 a = b = 0";
  }
}
