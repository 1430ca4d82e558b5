import { solve } from "../engine/solution";
import { standAt } from "./arrival";
import { currentText } from "./editor";

export function solveAgain(): void {
  void solve(currentText(), () => standAt(null));
}
