import type { Breach, Doubt, Note, Refusal, Worded } from "../../../pkg/gensokyo";
import type { Terms } from "../terms";
import { curve } from "./curve";
import { dispatch } from "./dispatch";
import { grid } from "./grid";
import { help } from "./help";
import { input } from "./input";
import { inspector } from "./inspector";
import { menus } from "./menus";
import { output } from "./output";
import { proof } from "./proof";
import { reading } from "./reading";
import { remedy } from "./remedy";
import { rounds } from "./rounds";
import { split } from "./split";
import { stage } from "./stage";
import { tangents } from "./tangents";
import { verdict } from "./verdict";
import { worked } from "./worked";

export const en = (terms: Terms) => ({
  title: "Drunken Gensokyo",
  otherLanguage: { name: "中文", tag: "zh-Hans" },
  darkTheme: "Dark theme",
  close: "Close",
  copy: { idle: "Copy", done: "Copied", refused: "Selected: copy it by hand" },
  undo: "Undo",
  redo: "Redo",
  parts: {
    failed: "A part of the page could not be loaded. Check your connection. If that is fine, reload the page.",
    outdated: "A new version of this page has been published, so trying again will reload it.",
    textKept: "Your text is kept.",
    retry: "Try again",
  },
  methods: { steps: split(terms), tangents: tangents(terms) },
  curve: curve(terms),
  proof: proof(terms),
  worked: worked(terms),
  help: help(terms),
  dispatch,
  grid,
  reading,
  remedy,
  verdict,
  ...input(terms),
  ...output(terms),
  ...stage(terms),
  ...rounds(terms),
  ...inspector(terms),
  ...menus(terms),

  // The reader's own English, which the command line shares.
  place: (line: number, column: number): string => `Line ${line}, column ${column}`,
  reason: ({ reason, wording }: Refusal): string =>
    reason.kind === "edit" && reason.fault.kind === "unconfirmed"
      ? "press Use this table first, or make the change in the table"
      : wording,
  note: (note: Worded<Note>): string => note.wording,
  doubt: (doubt: Worded<Doubt>): string => doubt.wording,
  breach: (breach: Worded<Breach>): string => breach.wording,
});
