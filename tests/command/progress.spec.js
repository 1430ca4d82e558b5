import { execFileSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { command, expect, gensokyo, test } from "../support.js";

/** Runs a command with a terminal for standard error alone, presses Ctrl-C at the first bar, and prints what it saw. */
const ON_A_TERMINAL = `
import os, pty, signal, subprocess, sys
ours, theirs = pty.openpty()
child = subprocess.Popen(sys.argv[1:], stderr=theirs, env={**os.environ, "TERM": "xterm"})
os.close(theirs)
seen = b""
while b"Ctrl-C" not in seen:
    seen += os.read(ours, 1000)
child.send_signal(signal.SIGINT)
print(child.wait(), seen.decode(errors="replace"))
`;

/** Each round routes all the pairs that are left and splits off one, so this is long on any machine. */
function slowInstance(count) {
  const each = (make) => Array.from({ length: count }, (_, index) => make(index + 1));
  const file = test.info().outputPath("slow.json");
  const [breweries, stores] = [each((id) => ({ a: 0, b: id, c: count + 1 })), each(() => ({ d: count }))];
  writeFileSync(file, JSON.stringify({ breweries, stores, paths: each((id) => [id, id]) }));
  return file;
}

for (const subcommand of ["solve", "curve"]) {
  test(`a long ${subcommand} shows a bar on a terminal, and Ctrl-C stops it`, () => {
    test.skip(process.platform === "win32", "Python has no pty there");
    const args = ["-c", ON_A_TERMINAL, command, subcommand, slowInstance(20_000)];
    expect(execFileSync(process.env.PYTHON, args, { encoding: "utf8" })).toMatch(/^-2 .*\d+% after \d+s \(Ctrl-C/s);
  });
}

test("without a terminal, a long solve prints only its answer", () => {
  expect(gensokyo([slowInstance(3000)])).toMatchObject({ stdout: "9000000\n13504500000/1\n", stderr: "" });
});
