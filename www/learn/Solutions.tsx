import type { JSX } from "preact";
import splitCpp from "../../solutions/split.cpp?raw";
import splitPy from "../../solutions/split.py?raw";
import tangentsPy from "../../solutions/tangents.py?raw";
import { Copy } from "../controls/Copy";
import { essay } from "./words";

/** A run of whole lines of comment, a comment after code, or a docstring. */
const COMMENTS = { "//": /(^ *\/\/.*(?:\n *\/\/.*)*|\/\/.*)/m, "#": /(^ *#.*(?:\n *#.*)*|#.*|"""[\s\S]*?""")/m };

const SOLUTIONS = {
  "split.cpp": { source: splitCpp, mark: "//" },
  "split.py": { source: splitPy, mark: "#" },
  "tangents.py": { source: tangentsPy, mark: "#" },
} as const;

/** A comment in the reader's language. It is looked up by its words alone, without marks or line breaks. */
function translated(comment: string, mark: string): string {
  const words = comment.replace(/^ *(\/\/|#)|"""/gm, "").replace(/\s+/g, " ");
  const lines = essay.value.comments[words.trim()];
  if (!lines) return comment;
  if (comment.startsWith('"""')) return `"""${lines.join("\n    ")}"""`;
  return lines.map((line) => `${comment.slice(0, comment.indexOf(mark))}${mark} ${line}`).join("\n");
}

export function Solutions({ files }: { files: (keyof typeof SOLUTIONS)[] }): JSX.Element {
  return (
    <div class="solutions">
      {files.map((file) => {
        const { source, mark } = SOLUTIONS[file];
        const pieces = source.split(COMMENTS[mark]).map((it, index) => (index % 2 ? translated(it, mark) : it));
        return (
          <details key={file}>
            <summary>
              <code>{file}</code> {essay.value.solutions[file]}
            </summary>
            <div>
              <Copy text={pieces.join("")} what={file} />
              {/* biome-ignore lint/a11y/noNoninteractiveTabindex: it scrolls sideways, which a keyboard must reach */}
              <pre tabIndex={0}>{pieces.map((piece, index) => (index % 2 ? <i key={index}>{piece}</i> : piece))}</pre>
            </div>
          </details>
        );
      })}
    </div>
  );
}
