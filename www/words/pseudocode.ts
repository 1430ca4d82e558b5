// Which line of its method's pseudocode each kind of step is at, in any language.
import type { SplitMoment, TangentsMoment } from "../../pkg/gensokyo";

const SPLIT_LINES = {
  start: -1,
  fit: 0,
  pour: 2,
  augment: 3,
  direct: 3,
  rerouted: 3,
  settle: 4,
  cut: 5,
  split: 6,
  done: 7,
};
const TANGENTS_LINES = {
  start: -1,
  stretch: 0,
  probe: 1,
  jump: 2,
  straight: 3,
  plain: 3,
  meet: 4,
  corner: 5,
  miss: 6,
  done: 7,
};

export const splitLine = ({ kind }: SplitMoment): number => SPLIT_LINES[kind];

export const tangentsLine = (moment: TangentsMoment): number =>
  moment.kind === "probe" && moment.at === "meeting" ? TANGENTS_LINES.meet : TANGENTS_LINES[moment.kind];
