// The full page as a first visitor will see it, in each language.
import { escaped, parsed, previewTags, replaced } from "./html.mjs";

/** The picture's size in common windows, from a laptop's to a phone's. The first serves where no script runs. */
const SIZES = [
  [1107, 663],
  [1033, 531],
  [947, 483],
  [1539, 803],
  [1539, 660],
  [690, 530],
  [387, 447],
  [387, 290],
];

const WITHOUT_SCRIPTS =
  "<noscript><style>#page#page > header { display: flex } #page#page > main { display: grid }</style></noscript>";

/** In the styles' own variables, so that it follows the theme. */
function pictures(page) {
  const palette = page.paletteOf((name) => `var(--${name})`, "inherit");
  return SIZES.map(([width, height], index) => {
    const svg = page
      .firstPicture(width, height, palette)
      .replace("<svg ", '<svg preserveAspectRatio="none" aria-hidden="true" ');
    // They all use the first one's gradient.
    return (index === 0 ? svg : svg.replace(/<pattern.*<\/linearGradient>/s, "")).replaceAll(
      /\n| opacity="1.00"|\.0\b/g,
      "",
    );
  });
}

async function markup(page, language) {
  await page.switchLanguage(language);
  const { html, text, textName } = page.firstPage();
  const holder = parsed(html);
  holder.querySelector("dialog").remove();
  const box = `<textarea aria-label="${textName}" rows="${text.split("\n").length}" wrap="off" spellcheck="false" autocomplete="off">`;
  holder.querySelector(".editor").innerHTML = `${box}${escaped(text)}</textarea>`;
  return replaced(holder.innerHTML, /<canvas.*?<\/canvas>/, pictures(page).join(""));
}

export async function firstPage(blank, page) {
  const [title, description] = [/<title>(.*?)</, /name="description" content="(.*?)"/].map((it) => blank.match(it)[1]);
  const [english, chinese] = [await markup(page, "en"), await markup(page, "zh")];
  const html = replaced(blank, "</head>", `${previewTags(title, description)}${WITHOUT_SCRIPTS}</head>`);
  return replaced(
    html,
    '<div id="page">',
    `<template id="zh">${chinese}</template><div id="page" data-served="hidden">${english}`,
  );
}
