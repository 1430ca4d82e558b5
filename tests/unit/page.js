// The page's own state and panels on the real wasm, with a stand-in for the browser. It has no layout and no picture.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { h, render } from "preact";
import { act } from "preact/test-utils";
import { afterEach, beforeAll, beforeEach, expect } from "vitest";
import { initSync } from "../../pkg/gensokyo.js";
import { status } from "../../www/engine/solution";
import "../../www/engine/worker";
import { Page } from "../../www/panels/Page";
import { start } from "../../www/start";
import { switchLanguage } from "../../www/state/interface/language";
import { selected } from "../../www/state/interface/selection";
import { isSeeking, showStep } from "../../www/state/playback/position";
import { replaceText } from "../../www/state/text/editor";
import { predicts } from "../../www/storage/settings";
import { startWatchers } from "../../www/watchers";
import { caseText, root } from "../files.js";
import { beforeEachJob } from "./setup.js";

beforeAll(async () => {
  window.happyDOM.setViewport({ width: 1440, height: 900 });
  document.fonts = new EventTarget();
  initSync({ module: readFileSync(join(root, "pkg/gensokyo_bg.wasm")) });
  startWatchers();
  await start();
  render(h(Page), document.body.appendChild(document.createElement("div")));
});

beforeEach(() => load("edge/sketch"));

afterEach(async () => {
  beforeEachJob(null);
  predicts.value = false;
  await switchLanguage("en");
});

/** Does something, and waits until the page has caught up with it. */
export function settled(action = () => {}) {
  return act(async () => {
    await action();
    await expect.poll(() => status.value.kind === "solving" || isSeeking.value).toBe(false);
  });
}

export const paste = (text) => settled(() => replaceText(text, "file"));
export const load = (name) => paste(caseText(`${name}.in`));
export const goTo = (step) => settled(() => showStep(step, 0));
export const speak = (language) => settled(() => switchLanguage(language));
export const select = (kind, id) =>
  settled(() => {
    selected.value = { kind, id };
  });

export const textsOf = (selector, within = document) =>
  [...within.querySelectorAll(selector)].map((element) => element.textContent.replace(/\s+/g, " ").trim());

/** The text of the one part with this test id, or of what a selector finds in it. */
export function textOf(id, selector = "") {
  const texts = textsOf(`[data-testid=${id}] ${selector}`);
  expect(texts, `${id} ${selector}`).toHaveLength(1);
  return texts[0];
}

export function named(selector, name) {
  const found = [...document.querySelectorAll(selector)].find(
    (element) => (element.getAttribute("aria-label") ?? element.textContent).trim() === name,
  );
  expect(found, name).toBeDefined();
  return found;
}

export const click = (name) => settled(() => named("button, label", name).click());

export const fill = (name, value) =>
  settled(() => Object.assign(named("textarea, input", name), { value }).dispatchEvent(new Event("input")));
