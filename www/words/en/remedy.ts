import type { Rounding } from "../../../pkg/gensokyo";

export const remedy = {
  demand: "Demand (MW)",
  range: (least: string, most: string): string => `${least} to ${most}`,
  solve: "Solve",
  which: "Which is the first generator's cost?",
  round: ({ digits }: Rounding): string => `Round to ${digits} ${digits === 1 ? "digit" : "digits"}`,
};
