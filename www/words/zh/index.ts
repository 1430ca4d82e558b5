import type { en } from "../en";
import { help } from "./help";
import { input } from "./input";
import { inspector } from "./inspector";
import { menus } from "./menus";
import { narration } from "./narration";
import { output } from "./output";
import { breach, cause, note } from "./reader";
import { stage } from "./stage";

export const zh: typeof en = (terms) => ({
  title: "醉熏熏的幻想乡",
  otherLanguage: { name: "English", tag: "en" },
  darkTheme: "深色主题",
  close: "关闭",
  undo: "撤销",
  redo: "重做",
  narration,
  help,
  ...input(terms),
  ...output(terms),
  ...stage(terms),
  ...inspector(terms),
  ...menus(terms),

  place: (line, column) => `第 ${line} 行第 ${column} 列`,
  reason: ({ reason }) => cause(reason),
  note: ({ fact }) => note(fact),
  breach: ({ fact }) => breach(fact),
});
