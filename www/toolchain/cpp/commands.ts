// LLVM's command lines. WASI has no processes for Clang's driver to start, so these are the ones that it would run.

export type Standard = "gnu++14" | "gnu++17" | "gnu++23";

/** From C++20 on, Clang works through a global array of structures element by element, at seconds for a million. */
export const USUAL_STANDARD: Standard = "gnu++17";

export interface Dialect {
  standard: Standard;
  /** Whether constants may take long to work out. If so, Clang also tries that for each element of a global array. */
  isPatient: boolean;
}

export const SOURCE = "program.cpp";
export const ASSEMBLY = "program.ll";
const OBJECT = "program.o";
export const PROGRAM = "program.wasm";
/** The names of the functions that a program may import. */
export const IMPORTS = "imports.txt";

const LIBRARY = "/contest/bits/stdc++.h";
/** runtime/streams.cpp stands in for it. */
const SYNC_WITH_STDIO = "_ZNSt3__28ios_base15sync_with_stdioEb";
/** Pages that are never touched cost nothing. */
const STACK_BYTES = 256 << 20;

const words = (text: string): string[] => text.trim().split(/\s+/);

const TARGET = words(`
  clang++ -cc1 -triple wasm32-unknown-wasip1 -target-cpu generic -mrelocation-model static -mconstructor-aliases
  -fvisibility=hidden -fgnuc-version=4.2.1 -disable-free -discard-value-names -disable-llvm-verifier
  -fcxx-exceptions -fexceptions -exception-model=wasm -target-feature +exception-handling -mllvm -wasm-enable-eh
  -internal-isystem /contest -internal-isystem /usr/include/wasm32-wasip1/c++/v1 -internal-isystem /usr/include/c++/v1
  -internal-isystem /usr/include -internal-isystem /usr/include/wasm32-wasip1
  -D_GNU_SOURCE -DONLINE_JUDGE -D_WASI_EMULATED_PROCESS_CLOCKS -D_WASI_EMULATED_MMAN -D_WASI_EMULATED_SIGNAL
  -D_WASI_EMULATED_GETPID -fno-caret-diagnostics -fno-diagnostics-fixit-info -ferror-limit 50
`);

/** Where the standard leaves the behaviour undefined or forbids the code, these do what GCC does in practice. */
const TOLERANCE = words(`
  -fno-strict-return -fno-finite-loops -relaxed-aliasing -no-enable-noundef-analysis -fno-delete-null-pointer-checks
  -ftrivial-auto-var-init=zero -ftrivial-auto-var-init-max-size=16 -Wno-everything
`);

/** g++ refuses a no-break space. The warning is for caveats.ts. */
const WARNINGS = ["-Werror=unicode-whitespace", "-Wuninitialized"];

/** Each becomes a call to an import of checks.ts. */
const CHECKS = [
  "signed-integer-overflow",
  "implicit-signed-integer-truncation",
  "float-cast-overflow",
  "array-bounds",
  "integer-divide-by-zero",
  "shift-exponent",
].join();

const CHECKED = words(`
  -O0 -D__CHECKED__ -debug-info-kind=line-tables-only -dwarf-version=4 -fsanitize=${CHECKS} -fsanitize-recover=${CHECKS}
`);

const PURPOSES = {
  plain: ["-O2", "-fwrapv"],
  /** As the source seems to say: arguments are evaluated from the left, and `cin` and `scanf` always keep in step. */
  naive: ["-O2", "-fwrapv"],
  checked: [...CHECKED, "-fsanitize=return"],
  /** A missing return is the one fault that a program cannot go on from. */
  checkedPastReturns: CHECKED,
};

export type Purpose = keyof typeof PURPOSES;

const isChecked = (purpose: Purpose): boolean => purpose.startsWith("checked");

export const precompiledFor = (standard: Standard): string => `${standard}.pch`;

export function precompileCommand(standard: Standard): string[] {
  const header = words(`-emit-pch -fpch-instantiate-templates -x c++-header ${LIBRARY} -o ${precompiledFor(standard)}`);
  return [...TARGET, ...TOLERANCE, `-std=${standard}`, "-O2", ...header];
}

export function runtimeCommand(name: string): string[] {
  return [...TARGET, ...words(`-std=gnu++20 -O2 -emit-obj ${name}.cpp -o ${name}.o`)];
}

/** Every program gets the whole library, which is quicker precompiled than any part of it is as text. */
export function compileCommand({ standard, isPatient }: Dialect, purpose: Purpose): string[] {
  const own = words(`
    -std=${standard} -fconstexpr-steps=${isPatient ? 1 << 25 : 1 << 12} -include-pch ${precompiledFor(standard)}
    -fno-validate-pch -include /contest/library-checks.h -emit-llvm ${SOURCE} -o ${ASSEMBLY}
  `);
  return [...TARGET, ...TOLERANCE, ...WARNINGS, ...PURPOSES[purpose], ...own];
}

export function assembleCommand(purpose: Purpose): string[] {
  const level = isChecked(purpose) ? "-O0" : "-O2";
  return [...TARGET, ...words(`${level} -disable-llvm-passes -emit-obj -x ir ${ASSEMBLY} -o ${OBJECT}`)];
}

/** With no wrapper defined, a program that starts a thread fails to link, rather than to run. */
export function linkCommand(purpose: Purpose): string[] {
  return words(`
    wasm-ld -m wasm32 -L/usr/lib/wasm32-wasip1 /usr/lib/wasm32-wasip1/crt1-command.o ${OBJECT} -L/ -lcontest
    -lc++ -lc++abi -lc-printscan-long-double -lc -lwasi-emulated-process-clocks -lwasi-emulated-mman
    -lwasi-emulated-signal -lwasi-emulated-getpid /usr/lib/wasm32-unknown-wasip1/libclang_rt.builtins.a
    --entry=__run_program --wrap=pthread_create --allow-undefined-file=${IMPORTS}
    ${purpose === "naive" ? "" : `--wrap=${SYNC_WITH_STDIO}`}
    --stack-first -z stack-size=${STACK_BYTES} ${isChecked(purpose) ? "" : "--strip-all"} -o ${PROGRAM}
  `);
}
