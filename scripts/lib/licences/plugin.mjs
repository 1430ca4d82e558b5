// Writes the notices of all that a build ships: into licences.txt, or into the single file itself.
import { shippedCrates } from "./crates.mjs";
import { noticesOf } from "./notices.mjs";
import { shippedPackages } from "./npm.mjs";
import { printNotices } from "./print.mjs";

// Without it, a browser guesses the encoding where the host names none.
const BYTE_ORDER_MARK = "\uFEFF";

function licences(bundle, { hasToolchains }) {
  const [ownCrate, ...otherCrates] = shippedCrates();
  const { page, toolchains } = shippedPackages(bundle);
  return printNotices([ownCrate, ...page, ...otherCrates, ...(hasToolchains ? toolchains : [])].flatMap(noticesOf));
}

export const withLicencesFile = () => ({
  name: "with-licences-file",
  generateBundle(_, bundle) {
    const source = BYTE_ORDER_MARK + licences(bundle, { hasToolchains: true });
    this.emitFile({ type: "asset", fileName: "licences.txt", source });
  },
});

/** As markup and not in the script, so that the notices can be read in the file's source too. */
export const withInlineLicences = () => ({
  name: "with-inline-licences",
  transformIndexHtml(_, { bundle }) {
    const children = licences(bundle, { hasToolchains: false }).replaceAll("&", "&amp;").replaceAll("<", "&lt;");
    return [{ tag: "template", attrs: { id: "licences" }, children, injectTo: "body" }];
  },
});
