// What things are called. The contest has breweries and wine; dispatch data has generators and power.

export interface Terms {
  isDispatch: boolean;
  brewery: string;
  breweries: string;
  store: string;
  stores: string;
  litre: string;
  litres: string;
  wine: string;
  /** The unit after a number on the picture. */
  unit: string;
  /** The letter for a brewery's amount. */
  x: string;
}

export const TERMS: Record<"en" | "zh", Record<"contest" | "dispatch", Terms>> = {
  en: {
    contest: {
      isDispatch: false,
      brewery: "brewery",
      breweries: "breweries",
      store: "store",
      stores: "stores",
      litre: "litre",
      litres: "litres",
      wine: "wine",
      unit: "L",
      x: "x",
    },
    dispatch: {
      isDispatch: true,
      brewery: "generator",
      breweries: "generators",
      store: "demand",
      stores: "demands",
      litre: "MW",
      litres: "MW",
      wine: "power",
      unit: "MW",
      x: "P",
    },
  },
  zh: {
    contest: {
      isDispatch: false,
      brewery: "酿酒点",
      breweries: "酿酒点",
      store: "仓库",
      stores: "仓库",
      litre: "升",
      litres: "升",
      wine: "酒",
      unit: "升",
      x: "x",
    },
    dispatch: {
      isDispatch: true,
      brewery: "机组",
      breweries: "机组",
      store: "负荷",
      stores: "负荷",
      litre: "MW",
      litres: "MW",
      wine: "电",
      unit: "MW",
      x: "P",
    },
  },
};
