// What a program's probes tell. The findings' own English is in the Rust source, where the command uses it too.
import type { Placing, ProbeFault, Worded } from "../../../../pkg/gensokyo";

export const probes = {
  placing: ({ wording }: Worded<Placing>): string => wording,
  example: (_: ProbeFault, english: string | null): string | null => english,
  title: "Your probes on the true curve",
  legend: "A square is a probe on the curve, and a cross one that is off it.",
  picture: "The true curve of flow against λ, with the program’s probes",
  inTangents: "Step through it in Tangents",
  ask: "If your program follows the curve of flow against λ, add this line after each maximum flow, and test again. The page can then tell which stage is at fault. Pour and split has no such points.",
  line: "The line that prints a probe",
};
