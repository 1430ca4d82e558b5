// What the essay's prose is written with, in any language.
import { type ComponentChild, type ComponentChildren, type JSX, toChildArray } from "preact";

/** What the prose places among its paragraphs. */
export type Slots = Record<
  | "demo"
  | "pieces"
  | "oneBrewery"
  | "twoBreweries"
  | "cap"
  | "pan"
  | "pour"
  | "paths"
  | "wholeRun"
  | "across"
  | "cut"
  | "tangents"
  | "area"
  | "lengths"
  | "recovery"
  | "sample"
  | "solutions"
  | "tangentsSolution"
  | "traps"
  | "tangentsTraps"
  | "testLink"
  | "proofsLink",
  ComponentChild
>;

export interface Passage {
  title: string;
  body: (slots: Slots) => JSX.Element;
}

export const JUDGES = { qoj: "https://qoj.ac/problem/6973", luogu: "https://www.luogu.com.cn/problem/P3347" };

const withVariables = (child: ComponentChild): ComponentChildren =>
  typeof child === "string"
    ? child
        .split(/([a-z]+)/i)
        .map((piece, index) => (index % 2 && piece.length === 1 ? <var key={index}>{piece}</var> : piece))
    : child;

/** A formula, which stays on one line. Each letter that stands alone is a variable. */
export const F = ({ children }: { children: ComponentChildren }): JSX.Element => (
  <span class="math">{toChildArray(children).map(withVariables)}</span>
);

export const Power = ({ of, to }: { of: number; to: number }): JSX.Element => (
  <F>
    {of}
    <sup>{String(to).replace("-", "−")}</sup>
  </F>
);

/** A few lines of code. Whatever follows `#` is a remark, which moves under its line where there is no room. */
export function Code({ children }: { children: string }): JSX.Element {
  const lines = children.trim().split("\n");
  return (
    <div class="pseudocode">
      {lines.map((line) => {
        const [code = "", remark] = line.split(/ +# /);
        return (
          <div key={line} style={{ "--indent": code.search(/\S|$/) }}>
            <code>{code.trim()}</code> {remark && <i># {remark}</i>}
          </div>
        );
      })}
    </div>
  );
}

/** The first row and the first column are headings. */
export function Table({ rows: [head = [], ...body] }: { rows: ComponentChild[][] }): JSX.Element {
  return (
    <table>
      <thead>
        <tr>
          {head.map((cell, column) => (
            <th key={column} scope="col">
              {cell}
            </th>
          ))}
        </tr>
      </thead>
      <tbody>
        {body.map(([first, ...cells], row) => (
          <tr key={row}>
            <th scope="row">{first}</th>
            {cells.map((cell, column) => (
              <td key={column}>{cell}</td>
            ))}
          </tr>
        ))}
      </tbody>
    </table>
  );
}
