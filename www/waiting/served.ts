// The markup that the build wrote into index.html: the page in one language, and a template with the other.
import type { Language } from "../storage/settings";

/** The example; the page with no instance in it yet; or no more than the progress and perhaps the header. */
export type Look = "shown" | "frame" | "header" | "progress";

export const boxIn = (parent: ParentNode): HTMLTextAreaElement | null => parent.querySelector(".editor textarea");

export const languageOnShow = (): Language => (document.documentElement.lang === "en" ? "en" : "zh");

/** The picture was drawn at several sizes. The one that needs the least stretching is used. */
function fitPicture(picture: Element, language: string): void {
  const { width, height } = picture.getBoundingClientRect();
  const misfit = (svg: SVGSVGElement): number => {
    const [across, down] = [width / svg.width.baseVal.value, height / svg.height.baseVal.value];
    return Math.abs(Math.log(across / down)) + 0.2 * Math.abs(Math.log(across * down));
  };
  const [best] = [...picture.querySelectorAll<SVGSVGElement>(`svg[data-language=${language}]`)].sort(
    (one, other) => misfit(one) - misfit(other),
  );
  best?.parentElement?.prepend(best);
}

export function show(page: HTMLElement, look: Look): void {
  page.dataset.served = look;
  const picture = page.querySelector(".picture");
  if (!picture || look !== "shown") return;
  page.classList.add("has-had-example");
  fitPicture(picture, languageOnShow());
}

/** The pictures, the progress and the text go across. */
export function swapLanguage(page: HTMLElement): void {
  const other = document.querySelector<HTMLTemplateElement>("template#other-language")?.content;
  const [box, otherBox] = [boxIn(page), other && boxIn(other)];
  if (!other || !box || !otherBox) return;
  [otherBox.defaultValue, otherBox.value] = [box.defaultValue, box.value];
  other.querySelector(".picture")?.prepend(...page.querySelectorAll(".picture > [aria-hidden]"));
  const progress = page.querySelector("progress");
  if (progress) other.querySelector(".loading")?.append(progress);
  const leaving = page.querySelectorAll(":scope > :is(header, main)");
  leaving[0]?.before(other);
  other.append(...leaving);
  document.documentElement.lang = languageOnShow() === "en" ? "zh-Hans" : "en";
}
