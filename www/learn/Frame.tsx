// What stands around the essay: the way back, the language and theme, and the contents.
import type { ComponentChildren, JSX } from "preact";
import { useEffect, useState } from "preact/hooks";
import { LanguageButton } from "../panels/menus/LanguageButton";
import { LicencesLink } from "../panels/menus/LicencesLink";
import { NoticeBar } from "../panels/menus/NoticeBar";
import { PageLink } from "../panels/menus/PageLink";
import { ThemeButton } from "../panels/menus/ThemeButton";
import { servedLanguage } from "../storage/address";
import { words } from "../words";
// As text, so that the styles come with this part and not with the first picture.
import styles from "./styles/index.css?inline";
import { essay } from "./words";

function Masthead(): JSX.Element {
  const { title } = words.value;
  return (
    <header class="masthead">
      <PageLink to="back" class="back">
        <span class="brand">{title}</span> <span>{essay.value.back}</span>
      </PageLink>
      <LanguageButton />
      <ThemeButton />
    </header>
  );
}

export function Frame({ children }: { children: ComponentChildren }): JSX.Element {
  return (
    <div class="learn">
      {/* A served page keeps them in its head. Adding them again would load the typefaces anew, and move the text. */}
      {(import.meta.env.SSR || !servedLanguage) && <style dangerouslySetInnerHTML={{ __html: styles }} />}
      <Masthead />
      <main class="essay">
        <NoticeBar />
        {children}
      </main>
      <footer>
        <LicencesLink />
      </footer>
    </div>
  );
}

export function Contents(): JSX.Element {
  const { contents, sections } = essay.value;
  const [current, setCurrent] = useState("");
  useEffect(() => {
    const onLine = (entries: IntersectionObserverEntry[]): void => {
      for (const { isIntersecting, target } of entries) if (isIntersecting) setCurrent(target.id);
    };
    // A line across the window, a third of the way down.
    const observer = new IntersectionObserver(onLine, { rootMargin: "-33% 0px -67%" });
    for (const section of document.querySelectorAll(".essay section")) observer.observe(section);
    return () => observer.disconnect();
  }, []);
  return (
    <nav aria-label={contents}>
      <ol>
        {Object.entries(sections).map(([anchor, { title }], index) => (
          <li key={anchor}>
            <a href={`#${anchor}`} aria-current={anchor === current ? "location" : undefined}>
              {index + 1}. {title}
            </a>
          </li>
        ))}
      </ol>
    </nav>
  );
}
