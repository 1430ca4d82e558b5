// What the reader was looking for. Its English is in the Rust source.
import type { Expected, Quantity } from "../../../pkg/gensokyo";

const QUANTITIES: Record<Quantity, string> = {
  quadratic: "二次项系数",
  linear: "一次项系数",
  cap: "最大出力",
  minimum: "最小出力",
  fixed: "固定费用",
};

export function expected(what: Expected): string {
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
      return "格式版本 1、2 或 3";
    case "flag":
      return " true 或 false";
    case "minimum":
      return `酿酒点 ${what.brewery} 的最低产量`;
    case "fixed":
      return `酿酒点 ${what.brewery} 的固定费用`;
    case "quantity":
      return `机组 ${what.generator} 的${QUANTITIES[what.quantity]}`;
    case "prices":
      return "每台机组都有燃料价格，或都没有";
    case "straightSlope":
      return "不含 P^2 项的微增率";
    case "demand":
      return "以 MW 计的负荷";
    case "singleLine":
      return "仅有一行这样的设置";
    case "headings":
      return "形如“name, c2, c1, c0, Pmin, Pmax”的表头，其下每台机组一行，每格一个值";
    case "role":
      return "列的含义（name、c2、c1、c0、Pmin、Pmax、cost、IC、price、status 之一，不用的列写 -）";
    case "block":
      return "数和右括号";
    case "limits":
      return "形如 20 <= P1 <= 150 的出力限制（每项只写一次，且该机组须有费用公式）";
    case "equation":
      return "形如 C1 = 120 + 9*P1 + 0.01*P1^2 的公式（只含该机组自己的出力）";
    case "closedComment":
      return "有结束标记的块注释";
    case "sameGenerators":
      return "与上表机组相同的表";
    case "noPypower":
      return "表格、公式或 MATPOWER 算例（不读取 PYPOWER 算例）";
    case "oneCost":
      return "每台机组只有一个费用公式";
    case "sameMoney":
      return "与第一台机组货币单位相同的费用";
    case "generator":
      return "至少一台投运的机组";
    case "nameOrComment":
      return "名称或注释（以 # 开头的名称请加引号，注释的 # 后请加空格）";
    case "inSheet":
      return ` ${what.brewery} 的${QUANTITIES[what.quantity]}`;
    case "storeCapacity":
      return ` ${what.store} 的容量`;
    case "pathMark":
      return `通往 ${what.store} 的通道（有通道填 1、x、✓、yes 或 TRUE，没有则留空或填 0、no、FALSE）`;
    case "capacityRow":
      return "以“容量”开头的最后一行，每个仓库下面一个数";
    case "breweryRows":
      return "表头与容量行之间的各酿酒点，每个一行";
    case "generatorName":
      return `名称（至多 ${what.most} 个字符，不含控制字符）`;
    case "status":
      return " 1 或 0（机组是否投运）";
    case "formula":
      return "形如 500 + 5.3*P + 0.004*P^2 的费用";
    case "distinctPowers":
      return " P 的每个次数只出现一次的公式";
    case "costLine":
      return "用 P 和表头写出的费用，如 a + b*P + c*P^2";
    case "matrix":
      return `矩阵 mpc.${what.name}（写在 [ 与 ] 之间的数）`;
    case "matrixRow":
      return ` mpc.${what.name} 的第 ${what.row} 行`;
    case "matrixNumber":
      return `一个数（mpc.${what.name} 的第 ${what.row} 行）`;
    case "matrixCell":
      return ` mpc.${what.name} 第 ${what.row} 行的 ${what.column}`;
  }
}
