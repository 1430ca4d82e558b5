import type { en } from "../en";
import { curve } from "./curve";
import { dispatch } from "./dispatch";
import { grid } from "./grid";
import { help } from "./help";
import { input } from "./input";
import { inspector } from "./inspector";
import { menus } from "./menus";
import { output } from "./output";
import { proof } from "./proof";
import { breach, cause, doubt, note } from "./reader";
import { reading } from "./reading";
import { remedy } from "./remedy";
import { rounds } from "./rounds";
import { split } from "./split";
import { stage } from "./stage";
import { tangents } from "./tangents";
import { verdict } from "./verdict";
import { worked } from "./worked";

export const zh: typeof en = (terms) => ({
  title: "醉熏熏的幻想乡",
  otherLanguage: { name: "English", tag: "en" },
  darkTheme: "深色主题",
  close: "关闭",
  copy: { idle: "复制", done: "已复制", refused: "已选中，请手动复制" },
  undo: "撤销",
  redo: "重做",
  parts: {
    failed: "页面的一部分未能加载。请检查网络；如果网络正常，请刷新页面。",
    outdated: "页面已经发布了新版本，重试时会刷新页面。",
    textKept: "你的文本会保留。",
    retry: "重试",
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

  place: (line, column) => `第 ${line} 行第 ${column} 列`,
  reason: ({ reason }) => cause(reason),
  note: ({ fact }) => note(fact),
  doubt: ({ fact }) => doubt(fact),
  breach: ({ fact }) => breach(fact),
});
