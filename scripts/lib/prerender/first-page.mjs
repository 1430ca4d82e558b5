// The full page as a first visitor will see it, in each language.
import { escaped, loadingNote, parsed, previewTags, progressBar, replaced } from "./html.mjs";

/** The picture's size in common windows, from a laptop's to a phone's. The first serves where no script runs. */
const SIZES = [
  [1107, 660],
  [1033, 528],
  [947, 480],
  [1532, 801],
  [1532, 661],
  [1203, 490],
  [736, 530],
  [387, 490],
  [387, 324],
];

const WITHOUT_SCRIPTS =
  "<noscript><style>#page#page > header { display: flex } #page#page > main { display: grid } #page > .before-start { margin: 0 auto }</style></noscript>";

/** In the styles' own variables, so that they follow the theme. Each size's languages stand together, to pack well. */
async function pictures(page) {
  const [palette, drawn] = [page.paletteOf((name) => `var(--${name})`, "inherit"), []];
  for (const [width, height] of SIZES) {
    for (const language of ["en", "zh"]) {
      await page.switchLanguage(language);
      const svg = page.firstPicture(width, height, palette);
      drawn.push(svg.replace("<svg ", `<svg data-language="${language}" preserveAspectRatio="none" `));
    }
  }
  // A gradient in a picture that is not displayed does not paint, so they share one that stands apart.
  const paints = /<pattern.*<\/linearGradient>/s;
  const shapes = drawn.map((svg) => svg.replace(paints, "")).join("");
  const all = `<div aria-hidden="true">${shapes}</div><svg aria-hidden="true">${drawn[0].match(paints)}</svg>`;
  return all.replaceAll(/\n| opacity="1.00"|\.0\b/g, "");
}

async function markup(page, language, picture = "", bar = "") {
  await page.switchLanguage(language);
  const { html, text, textName, textHint } = page.firstPage();
  const holder = parsed(html);
  // Only the live page opens these.
  for (const unused of holder.querySelectorAll("dialog, input[type=file]")) unused.remove();
  const box = `<textarea aria-label="${textName}" placeholder="${textHint}" disabled rows="${text.split("\n").length}" wrap="off" spellcheck="false" autocomplete="off">`;
  holder.querySelector(".editor").innerHTML = `${box}${escaped(text)}</textarea>`;
  return replaced(holder.innerHTML, /<canvas.*?<\/canvas>/, picture + loadingNote(page, bar));
}

export async function firstPage(blank, page) {
  const [title, description] = [/<title>(.*?)</, /name="description" content="(.*?)"/].map((it) => blank.match(it)[1]);
  const [english, chinese] = [await markup(page, "en", await pictures(page), progressBar()), await markup(page, "zh")];
  const html = replaced(blank, "</head>", `${previewTags(title, description)}${WITHOUT_SCRIPTS}</head>`);
  return replaced(
    html,
    '<div id="page">',
    `<template id="other-language">${chinese}</template><div id="page" data-served="hidden">${english}`,
  );
}
