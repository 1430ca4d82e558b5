// The page's typeface as CSS that a file can carry.

const FAMILY = "Inter";

async function asDataUrl(address: URL): Promise<string> {
  if (address.protocol === "data:") return address.href;
  const response = await fetch(address);
  if (!response.ok) throw new Error(`${address.pathname}: status ${response.status}`);
  const bytes = Array.from(new Uint8Array(await response.arrayBuffer()), (byte) => String.fromCharCode(byte));
  return `data:font/woff2;base64,${btoa(bytes.join(""))}`;
}

async function carried({ cssText, parentStyleSheet }: CSSFontFaceRule): Promise<string> {
  const [source = "", address = ""] = cssText.match(/url\("?(.*?)"?\)/) ?? [];
  const data = await asDataUrl(new URL(address, parentStyleSheet?.href ?? document.baseURI));
  return cssText.replace(source, `url("${data}")`);
}

/** A style sheet that an extension has added may not be readable. */
function rulesOf(sheet: CSSStyleSheet): CSSRule[] {
  try {
    return [...sheet.cssRules];
  } catch {
    return [];
  }
}

/** A face that cannot be had is left out, and the file falls back on the system's typeface. */
export async function typefaceCss(): Promise<string> {
  const faces = [...document.styleSheets].flatMap(rulesOf).filter((rule) => rule instanceof CSSFontFaceRule);
  const own = faces.filter(({ style }) => style.getPropertyValue("font-family").includes(FAMILY));
  return (await Promise.all(own.map((face) => carried(face).catch(() => "")))).join("\n");
}
