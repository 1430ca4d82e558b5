// The essay as a page of its own, which can be read, found and previewed with no script.
import { addressOf, escaped, LANGUAGE_TAGS, loadingNote, parsed, previewTags, progressBar, replaced } from "./html.mjs";

const WITHOUT_SCRIPTS = "<noscript><style>#page :is(.pane, .dial) { display: none }</style></noscript>";

export async function essayPage(blank, page, language) {
  await page.switchLanguage(language);
  const { html, title, description } = page.essayPage();
  const holder = parsed(html);
  // A figure keeps its size and its caption, and comes alive later.
  for (const pane of holder.querySelectorAll(".pane")) pane.innerHTML = loadingNote(page, progressBar());
  // In Node the bundler knows no page for an address to be relative to.
  const styles = holder.querySelector("style").outerHTML.replaceAll("url(/assets/", "url(./assets/");
  holder.querySelector("style").remove();
  const alternates = Object.entries(page.ESSAY_PAGES).map(
    ([other, name]) => `<link rel="alternate" hreflang="${LANGUAGE_TAGS[other]}" href="${escaped(addressOf(name))}" />`,
  );
  const changes = [
    ['<html lang="en">', `<html lang="${LANGUAGE_TAGS[language]}" data-essay="${language}">`],
    [/<title>.*?<\/title>/, `<title>${escaped(title)}</title>`],
    [/name="description" content=".*?"/, `name="description" content="${escaped(description)}"`],
    ["</head>", `${previewTags(title, description)}${alternates.join("")}${styles}${WITHOUT_SCRIPTS}</head>`],
    [/<p class="before-start">.*?<\/p>/s, holder.innerHTML],
  ];
  return changes.reduce((result, [old, next]) => replaced(result, old, next), blank);
}
