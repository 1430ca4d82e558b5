// What the served pages share.
import { statSync } from "node:fs";
import { join } from "node:path";
import { root } from "../run.mjs";
import { PREVIEW } from "./preview.mjs";

export const LANGUAGE_TAGS = { en: "en", zh: "zh-Hans" };

export const escaped = (text) => text.replaceAll("&", "&amp;").replaceAll("<", "&lt;").replaceAll('"', "&quot;");

/** A preview's addresses should be whole, and only whoever publishes the page knows where that is. */
export const addressOf = (name) => (process.env.SITE_URL ? `${process.env.SITE_URL.replace(/\/$/, "")}/${name}` : name);

/** Throws if `old` is missing, so that a change to index.html cannot silently drop a part. */
export function replaced(html, old, next) {
  const result = html.replace(old, () => next);
  if (result === html) throw new Error(`dist/index.html has no ${old}`);
  return result;
}

export function previewTags(title, description) {
  const { name, width, height } = PREVIEW;
  const properties = {
    type: "website",
    title,
    description,
    image: addressOf(name),
    "image:width": width,
    "image:height": height,
  };
  const tags = Object.entries(properties).map(
    ([key, value]) => `<meta property="og:${key}" content="${escaped(String(value))}" />`,
  );
  return `${tags.join("")}<meta name="twitter:card" content="summary_large_image" />`;
}

/** Scripts wait for a test id to know that the page is live, so the served one has none. No control works yet. */
export function parsed(html) {
  const holder = document.createElement("div");
  holder.innerHTML = html;
  for (const element of holder.querySelectorAll("[data-testid]")) element.removeAttribute("data-testid");
  for (const control of holder.querySelectorAll("button, input, select, textarea"))
    control.setAttribute("disabled", "");
  return holder;
}

/** The page's script counts the wasm's bytes into this. Content-Length would not do, since a host may compress. */
export const progressBar = () => `<progress max="${statSync(join(root, "pkg/gensokyo_bg.wasm")).size}"></progress>`;

export const loadingNote = (page, bar) => `<label class="loading">${escaped(page.loadingWords())}${bar}</label>`;
