// Finds a package's notices: in its own files, and among our copies of those that it does not carry.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { parse } from "smol-toml";
import { root } from "../run.mjs";

const COPIES = "scripts/lib/licences/copies";
const INDEX = `${COPIES}/index.toml`;
const NOTICE_FILE = /^(third.party.)?(licen[cs]e|copying|copyright|notice)/i;
const MIT_FILE = /^licen[cs]e.mit/i;
/** Vite's file goes on to the packages inside the tool, none of which is in what it builds. */
const VITE_DEPENDENCIES = /^# Licenses of bundled dependencies.*/ms;

const read = (...path) => readFileSync(join(...path), "utf8");
const copies = parse(read(root, INDEX));

/** Where there is a choice of licences, MIT is taken. */
function ownTexts({ folder, licence = "" }) {
  const entries = folder ? readdirSync(folder, { withFileTypes: true }) : [];
  const files = entries.filter((entry) => entry.isFile() && NOTICE_FILE.test(entry.name)).map(({ name }) => name);
  const mit = !licence.includes(" AND ") && files.find((file) => MIT_FILE.test(file));
  const texts = (mit ? [mit] : files.sort()).map((file) => read(folder, file).replace(VITE_DEPENDENCIES, ""));
  return texts.filter((text) => text.trim() !== "");
}

/** Takes `{ name, version, licence, folder }`, and gives at least one `{ title, text, source, remark }`. */
export function noticesOf(shipped) {
  const title = `${shipped.name} ${shipped.version}`;
  const { checked = shipped.version, notices: copied = [] } = copies[shipped.name] ?? {};
  if (checked !== shipped.version)
    throw new Error(`${title} is shipped, but ${INDEX} lists what is inside ${checked}. Bring that list up to date.`);
  const notices = [
    ...copied.map(({ name, file, source, remark }) => ({
      title: name ? `${name}, in ${title}` : title,
      text: read(root, COPIES, file),
      source,
      remark,
    })),
    ...ownTexts(shipped).map((text) => ({ title, text })),
  ];
  if (notices.length === 0)
    throw new Error(`${title} is shipped, but has no licence file. Copy its notice from upstream; see ${INDEX}.`);
  return notices;
}
