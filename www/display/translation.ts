// Keeps the page alive under the browser's translation, which puts a <font> in the place of each text node.
//
// Preact would go on changing the nodes that were taken out. So each goes back beside its <font>, emptied. When Preact
// next changes an element, that element gets its own text back, and the browser translates it afresh.

/** For each translated element, the text nodes that were emptied, with what they said. */
const emptied = new WeakMap<Node, Map<Text, string>>();

const isTranslation = (node: Node): node is Element => node.nodeName === "FONT";
const isText = (node: Node): node is Text => node instanceof Text;

function putBack(original: Text, { target, addedNodes, nextSibling }: MutationRecord): void {
  const texts = emptied.get(target) ?? new Map<Text, string>();
  // Emptied twice, it would go back and forth for ever.
  if (texts.has(original)) return;
  // Some translators move the node into the <font>.
  original.replaceWith(original.cloneNode());
  const place = [...addedNodes, nextSibling].find((it) => it?.parentNode === target) ?? null;
  target.insertBefore(original, place);
  emptied.set(target, texts.set(original, original.data));
  original.data = "";
}

function untranslate(element: Node): void {
  const texts = emptied.get(element);
  if (!texts) return;
  emptied.delete(element);
  for (const translation of [...element.childNodes].filter(isTranslation)) translation.remove();
  for (const [node, text] of texts) node.data ||= text;
}

function follow(records: MutationRecord[], observer: MutationObserver): void {
  const translated = new Set(records.filter((it) => [...it.addedNodes].some(isTranslation)).map((it) => it.target));
  // A node that was given a new text keeps it, even an empty one.
  for (const { target } of records) if (isText(target)) emptied.get(target.parentNode ?? target)?.delete(target);
  for (const record of records) {
    const { target, removedNodes } = record;
    if (isText(target)) untranslate(target.parentNode ?? target);
    else if (!translated.has(target)) untranslate(target);
    else for (const node of [...removedNodes].filter(isText)) putBack(node, record);
  }
  // These are our own.
  observer.takeRecords();
}

export function surviveTranslation(): void {
  new MutationObserver(follow).observe(document.body, { subtree: true, childList: true, characterData: true });
}
