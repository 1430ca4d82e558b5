// The page and the essay as text, from the real engine. The build runs this in Node, with a stand-in for the browser.
import { renderToString } from "preact-render-to-string";
import { initSync, type Palette } from "../../pkg/gensokyo";
import { solved, solveHere } from "../engine/solution";
import { Essay } from "../learn/Essay";
import { essay } from "../learn/words";
import { Page } from "../panels/Page";
import { paletteOf } from "../picture/palette";
import { switchLanguage } from "../state/interface/language";
import { tieAnnouncementsToPictures } from "../state/playback/announcement";
import { standFirst } from "../state/solving/first-position";
import { openEditor } from "../state/text/editor";
import { DEFAULT_EXAMPLE } from "../state/text/examples";
import { words } from "../words";

export { ESSAY_PAGES } from "../storage/address";
export { paletteOf, switchLanguage };

export function start(module: BufferSource): void {
  initSync({ module });
}

export function solveExample(): void {
  tieAnnouncementsToPictures();
  openEditor(DEFAULT_EXAMPLE, false, [], () => {});
  solveHere(DEFAULT_EXAMPLE, () => standFirst(null, true));
}

export function firstPage(): { html: string; text: string; textName: string; textHint: string } {
  const { instance } = words.value;
  const html = renderToString(<Page />);
  return { html, text: DEFAULT_EXAMPLE, textName: instance.title, textHint: instance.waiting };
}

export const loadingWords = (): string => words.value.loading;

export function firstPicture(width: number, height: number, palette: Palette, isProjected = false): string {
  const viewer = solved.value?.viewer;
  if (!viewer) throw new Error("The example has not been solved");
  viewer.setLook({ width, height, isProjected, palette, words: words.value.picture.words });
  return viewer.svg(palette, "");
}

export const essayPage = (): { html: string; title: string; description: string } => ({
  html: renderToString(<Essay />),
  ...essay.value.served,
});
