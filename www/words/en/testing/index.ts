// The words of Test my program.
import type { ComponentChildren as Text } from "preact";
import type { Progress } from "../../../../pkg/gensokyo";
import type * as toolchain from "../../../toolchain";
import { rich } from "../../parts";
import { causes } from "./causes";
import { probes } from "./probes";

type Titled = [title: string, text: string];

const megabytes = (bytes: number): string => (bytes / 1e6).toFixed(1);

const FAULTS: Record<toolchain.Fault["kind"], string> = {
  overflow: "A signed integer overflows",
  narrowing: "A value does not fit its type",
  index: "An index is out of range",
  division: "A division by zero",
  shift: "A shift is out of range",
  noReturn: "A function ends without returning a value",
  assertion: "An assertion fails",
  exception: "An exception is raised",
  argumentOrder:
    "g++ evaluates these arguments from right to left, and so does the page. From left to right, this instance passes. Read into variables first",
  unsynced:
    "After sync_with_stdio(false), cin and cout no longer keep in step with scanf and printf, on the judge or here. Without that, this instance passes",
};

/** `{}` stands for the detail. */
const CAVEATS: Record<toolchain.Caveat["kind"], string> = {
  files: "It needs a file, which the page provides. The judge has only standard input and output.",
  statics:
    "Its static arrays take {} MB. A judge that counts them, or a run that fills them, goes over the memory limit.",
  uninitialised: "{} is used before it has a value. It starts at 0 here, and may be anything on the judge.",
  clash: "The library has a name {} too, so g++ may refuse yours.",
  longDouble: "long double is more precise here than on the judge.",
  long: "long has 32 bits here and 64 on the judge, so the result there may differ. long long is the same everywhere.",
  argumentOrder:
    "g++ evaluates these arguments from right to left, and the page could not, so the result there may differ.",
};

export const en = {
  tagline: "Find the smallest input that breaks your program.",
  back: "Back to the full page",
  program: {
    title: "Your program",
    name: "Program",
    hint: "Paste your C++ or Python solution here.",
    language: "Language",
    recognised: (name: string): string => `${name} (recognised)`,
    earlier: "Earlier",
    lines: (count: number): string => (count === 1 ? "1 line" : `${count} lines`),
    test: "Test",
    stop: "Stop",
    limits: "Limits",
    judges: { qoj: "QOJ’s limits", bzoj: "BZOJ’s and Luogu’s limits" },
    staysHere: "It runs in this tab, and is sent nowhere.",
    willFetch: (name: string, size: number): string => `The first test downloads ${size} MB to run ${name}.`,
    onPhone:
      "The C++ compiler can take 3 GB of memory, so a phone may close this tab. Your program is kept. A computer is safer.",
    numbered: "The program seems to have been pasted with its line numbers.",
    removeNumbers: "Remove them",
    unsaved: "The browser will not save your program, so keep a copy of it elsewhere.",
    otherLanguage: (name: string): string =>
      `This looks like ${name}, and the page runs only C++ and Python. Download the tests to run it yourself.`,
    unknownLanguage: "The language was not recognised. Choose C++ or Python above.",
    obstacles: {
      singleFile: "This single file has no compiler in it. Download the tests, or use a hosted copy of the page.",
      policy: "This site’s security policy does not let the page run programs. Download the tests instead.",
      oldBrowser:
        "This browser cannot run the compiler. It takes Chrome or Edge 112, Firefox 115 or Safari 16.4. Or download the tests.",
    },
    refusals: {
      tooLarge: "this is over 1 MB, which is too large to be a solution.",
      notText: "this is not text. Open the source code, and not the compiled program.",
      unreadable: "the browser could not read this file.",
    },
  },
  zip: {
    lead: "Another language, or your own compiler?",
    button: "Download the tests",
    busy: "Making them…",
    readme: (judge: string): string => `Tests for Drunken Gensokyo

The folder "tests" has the problem's sample as 000.in, and then instances that grow
to 100 x 100. Each .ans file is the right output. All are within ${judge}'s limits and
keep its promise. They are not the official tests.

Unpack this archive, compile your program, and give a script the command that runs it.

  Windows:         .\\run.bat my-solution.exe
                   .\\run.bat java Main
  Linux or macOS:  sh run.sh ./my-solution
                   sh run.sh java Main

Your program must read standard input and write standard output, so leave out any
freopen. The script stops at the first difference, and names the test. It sets no time
limit: if your program hangs, the last name on the screen is the test that it hangs on.

To see how a test is solved, paste its .in file into the page.
`,
  },
  introduction: {
    title: "What Test does",
    steps: [
      "It runs your program on the problem’s sample and on 500 instances, from 1 × 1 to 100 × 100. A judge could give any of them.",
      "If one fails, it is shrunk until nothing more can go, and shown with the right plan.",
      "The test then goes on, and tells you what the failures have in common.",
    ],
  },
  progress: {
    stages: {
      fetching: "Downloading",
      starting: "Starting",
      compiling: "Compiling",
      searching: "Testing",
      shrinking: "Shrinking a failure",
      surveying: "Looking for what the failures share",
      checking: "Looking for the line at fault",
      doubting: "Checking the largest instances more closely",
      running: "Running",
    },
    detail(now: toolchain.Progress | Progress | { stage: "checking" | "doubting" }, count: number): string {
      if (now.stage === "fetching") return `${megabytes(now.loaded)} of ${megabytes(now.total)} MB`;
      if (now.stage === "searching") return `${now.tried} of ${count}, at ${now.breweries} × ${now.stores}`;
      if (now.stage === "shrinking") return `${now.breweries} × ${now.stores}`;
      return now.stage === "surveying" ? `${now.tried} instances so far` : "";
    },
  },
  passed: {
    title: (count: number): string => `All ${count} instances passed`,
    text: (judge: string): string =>
      `They go up to 100 × 100, within ${judge}’s limits and promise. They are not the official tests, and times here are not the judge’s.`,
  },
  doubtful: {
    title: "Passed here, but may fail on the judge",
    text: (count: number): string => `All ${count} answers were right, but the judge may not do what the page did:`,
  },
  stopped: { title: "Stopped", text: (count: number): string => `Nothing had failed in the first ${count} instances.` },
  compileError: "Compile error",
  ourLimit: {
    title: "This cannot be run here",
    text: "Your program uses something that the page’s toolchain lacks. That is our limit, and the program may well be right. Download the tests to run it with your own.",
  },
  someJudges: {
    title: "This needs a header that only some judges have",
    text: "It is not part of g++, and the page does not have it. Unless your judge says that it does, paste the code that you need into your program.",
  },
  unavailable: {
    title: "The test could not run",
    download: "The compiler could not be downloaded. Check your connection, and press Test again.",
    crashed: "Something went wrong in the page itself, and not in your program. Try again, or download the tests.",
  },
  failures: {
    count: (failed: number, tried: number): string => `It failed on ${failed} of the ${tried} instances tried.`,
    wrongAnswer: "Wrong answer",
    silent: "It printed nothing.",
    crashed: (how: string): Titled => ["Crash", `It ended with: ${how}.`],
    tooDeep: [
      "Recursion too deep",
      "Most likely it recurses without end. But the browser’s stack is shallower than a judge’s, so if your program is meant to go hundreds of calls deep, that is our limit.",
    ] as Titled,
    timedOut: (seconds: number): Titled => [
      "Time-out",
      `It was still running after ${seconds} seconds. QOJ allows 3, and the page waits longer because it runs programs more slowly.`,
    ],
    tooMuchMemory: (limit: number): Titled => ["Too much memory", `It used more than ${limit} MB.`],
    flooded: ["Too much output", "It printed more than 64 KiB. Debugging output can go to standard error."] as Titled,
  },
  atLine: (line: number): string => `At line ${line}`,
  more: (count: number): string => `And ${count} more.`,
  fault: ({ kind, detail }: toolchain.Fault): string => (detail ? `${FAULTS[kind]}: ${detail}` : `${FAULTS[kind]}.`),
  mended: "✓ The instance that failed last time now gets the right answer.",
  stale: "You have changed the program since this test.",
  caveat: ({ kind, detail }: toolchain.Caveat): string => CAVEATS[kind].replace("{}", () => detail),
  own: {
    title: "Run it on your own input",
    input: "Your input",
    hint: "Paste an instance as the judge would give it.",
    run: "Run",
    right: "Right answer",
    answer: "The right output",
    noVerdict: "No verdict",
    unreadable: (line: number, cause: Text): Text => rich`The input has a fault at its line ${line}: ${cause}`,
    notPlain: "A judge gives only the numbers, with spaces between them, and this input has more or another form.",
    stale: "You have changed the program or the input since this run.",
  },
  smallest: {
    title: "The smallest that fails",
    anyTitle: "An instance that fails",
    input: "The input",
    right: "right",
    yours: "yours",
    volume: "litres",
    cost: "cost",
    printed: "Your output",
    errors: "Its standard error",
    plan: "The right plan for this instance",
    unfinished: "Shrinking was cut short, so a smaller instance may fail too.",
    stillFails: "The last failure was tried first, and it still fails.",
    stepThrough: "Step through it",
    again: "Run mine on it again",
  },
  causes,
  probes,
};
