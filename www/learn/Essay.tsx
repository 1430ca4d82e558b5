import { useSignalEffect } from "@preact/signals";
import type { JSX } from "preact";
import { useLayoutEffect } from "preact/hooks";
import { language } from "../display/language";
import { PageLink } from "../panels/menus/PageLink";
import { ESSAY_PAGES, otherPage, servedLanguage } from "../storage/address";
import { words } from "../words";
import type { Slots } from "../words/learn";
import { Contents, Frame } from "./Frame";
import { Across } from "./figures/Across";
import { Area } from "./figures/Area";
import { Cut } from "./figures/Cut";
import { Demo } from "./figures/Demo";
import { Lengths } from "./figures/Lengths";
import { OneBrewery } from "./figures/OneBrewery";
import { Pieces } from "./figures/Pieces";
import { Pour } from "./figures/Pour";
import { Recovery } from "./figures/Recovery";
import { Run } from "./figures/Run";
import { Trade } from "./figures/Trade";
import { Proofs } from "./Proofs";
import { keepReadersPlace } from "./place";
import { Sample } from "./Sample";
import { Solutions } from "./Solutions";
import { Traps } from "./Traps";
import { essay } from "./words";

const TestLink = (): JSX.Element => <PageLink to="test">{words.value.testLink}</PageLink>;

const ProofsLink = (): JSX.Element => <PageLink to="proofs">{essay.value.proofs.link}</PageLink>;

const SLOTS: Slots = {
  demo: <Demo />,
  oneBrewery: <OneBrewery />,
  twoBreweries: <Trade kind="even" />,
  cap: <Trade kind="cap" />,
  pan: <Trade kind="pan" />,
  paths: <Run kind="paths" />,
  wholeRun: <Run kind="split" />,
  pour: <Pour />,
  cut: <Cut />,
  tangents: <Run kind="tangents" />,
  area: <Area />,
  lengths: <Lengths />,
  recovery: <Recovery />,
  pieces: <Pieces />,
  across: <Across />,
  sample: <Sample />,
  solutions: <Solutions files={["split.cpp", "split.py"]} />,
  tangentsSolution: <Solutions files={["tangents.py"]} />,
  traps: <Traps view="steps" />,
  tangentsTraps: <Traps view="tangents" />,
  testLink: <TestLink />,
  proofsLink: <ProofsLink />,
};

export function Essay(): JSX.Element {
  const { opening, sections } = essay.value;
  useSignalEffect(() => {
    document.title = essay.value.served.title;
    // So that a copied address opens in the language on show.
    if (servedLanguage)
      history.replaceState(history.state, "", ESSAY_PAGES[language.value] + location.search + location.hash);
  });
  useLayoutEffect(keepReadersPlace, []);
  return (
    <Frame>
      <section>
        <h1>{opening.title}</h1>
        {opening.body(SLOTS)}
      </section>
      <Contents />
      {Object.entries(sections).map(([anchor, { title, body }], index) => (
        <section key={anchor} id={anchor}>
          <h2>
            {index + 1}. {title}
          </h2>
          {body(SLOTS)}
        </section>
      ))}
      <PageLink to="test" class="onward">
        {words.value.testLink}
      </PageLink>
    </Frame>
  );
}

export const open = (): JSX.Element => (otherPage === "proofs" ? <Proofs /> : <Essay />);
