// Lays notices out as plain text.
const INTRODUCTION = `Licences

First comes the licence of gensokyo itself, and then those of the software and
the typefaces that it includes. A text that several share is printed once.`;

const [THICK_RULE, THIN_RULE] = ["=", "-"].map((stroke) => stroke.repeat(80));

function heading({ title, source, remark }) {
  const details = [source, remark].filter(Boolean).flatMap((detail) => detail.split("\n"));
  return [title, ...details.map((line) => `    ${line}`)].join("\n");
}

/** Texts that differ only in spaces and line breaks count as one. */
export function printNotices(notices) {
  const groups = new Map();
  for (const notice of notices) {
    const words = notice.text.trim().replace(/\s+/g, " ");
    if (!groups.has(words)) groups.set(words, { headings: new Set(), text: notice.text });
    groups.get(words).headings.add(heading(notice));
  }
  const tidied = (text) =>
    text
      .replaceAll("\r\n", "\n")
      .replace(/^\s*\n/, "")
      .trimEnd();
  const sections = [...groups.values()].map(({ headings, text }) =>
    [THICK_RULE, ...headings, THIN_RULE, "", tidied(text)].join("\n"),
  );
  return `${[INTRODUCTION, ...sections].join("\n\n\n")}\n`;
}
