// Code that is copied from a web page or an editor often brings its line numbers along.

const LEAST_NUMBERS = 4;
/** The number, and what parts it from the code, short of the code's own indentation. */
const NUMBERED = /^[ \t]*(\d+)(?:[.:)|]| \|)?(?:[ \t]|$|(?=[#a-z}]))/i;

const countsUp = (numbers: number[]): boolean => numbers.every((number, at) => number === (numbers[0] ?? 0) + at);

/** The program without them, or null if it has none. They may lead each line, or stand on lines of their own. */
export function withoutLineNumbers(source: string): string | null {
  const lines = source.split("\n");
  const numbers = lines.map((line) => NUMBERED.exec(line)?.[1]);
  const found = numbers.flatMap((number) => (number === undefined ? [] : Number(number)));
  const isAlone = (line: string): boolean => /^\s*\d+\s*$/.test(line);
  if (found.length < LEAST_NUMBERS || !countsUp(found)) return null;
  if (found.length >= 0.9 * lines.filter((line) => line.trim()).length)
    return lines.map((line) => line.replace(NUMBERED, "")).join("\n");
  const code = lines.filter((line) => !isAlone(line));
  const isOneEach = lines.length - code.length === found.length && 3 * found.length >= lines.length;
  return isOneEach ? code.join("\n") : null;
}
