import { type Solved, solve } from "../engine/solution";
import { standAt } from "./arrival";
import { currentText } from "./editor";

type Arrival = (previous: Solved | null) => void;

let arrive: Arrival = () => {};

/** Says where the page will stand once the text that is being solved is done. */
export function onceSolved(arrival: Arrival): void {
  arrive = arrival;
}

export function solveText(arrival: Arrival): void {
  onceSolved(arrival);
  void solve(currentText(), (previous) => arrive(previous));
}

export function solveAgain(): void {
  solveText(() => standAt(null));
}
