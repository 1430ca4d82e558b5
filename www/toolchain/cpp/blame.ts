// Tells the errors that are this toolchain's fault from those that are the program's. Only what is listed here is taken
// to exist on a judge, so that a misspelt name is never excused.
import type { Diagnostic, Refusal } from "../types";

const listed = (text: string, prefix = "", suffix = ""): string[] =>
  text
    .trim()
    .split(/\s+/)
    .map((name) => prefix + name + suffix);

/** Headers that GCC on Linux has. */
export const GCC_HEADERS = [
  ...listed("algorithm functional hash_map hash_set iterator memory numeric random slist rb_tree", "ext/"),
  ...listed("pool_allocator stdio_filebuf stdio_sync_filebuf mt_allocator malloc_allocator vstring", "ext/", ".h"),
  ...listed("list_update_policy tag_and_trait detail/standard_policies", "ext/pb_ds/", ".hpp"),
  ...listed(
    "stdtr1c++ c++config stl_algo stl_algobase stl_pair stl_numeric stl_queue stl_tree stl_vector",
    "bits/",
    ".h",
  ),
  ...listed("array cmath functional memory random regex tuple type_traits utility", "tr1/"),
  ...listed("resource wait sysinfo syscall ptrace ipc shm io timeb", "sys/", ".h"),
  ...listed("quadmath omp execinfo ucontext cpuid avxintrin malloc memory", "", ".h"),
  ...listed("tr2/dynamic_bitset parallel/algorithm debug/vector experimental/filesystem experimental/optional"),
];

/** Names that it has. */
export const GCC_NAMES = [
  ...listed("tree gp_hash_table cc_hash_table priority_queue trie", "__gnu_pbds::"),
  ...listed("rope hash_map hash_set slist power sfmt19937 sfmt19937_64 stdio_filebuf __pool_alloc", "__gnu_cxx::"),
  ...listed("__bit_width __popcount __countr_zero __countl_zero __rotl __rotr __detail __cxx11 tr2", "std::"),
  ...listed("__float80 __rdtsc __builtin_cpu_supports __builtin_cpu_init __m64 __m128 __m128i __m128d __m256"),
  ...listed("__m256i __m256d __m512 __m512i __m512d getrlimit setrlimit rlimit RLIMIT_STACK RLIM_INFINITY fork popen"),
  ...listed("dup dup2 alarm tmpfile setjmp longjmp pthread_create"),
];

/** Headers that a judge may have installed, or that only one on Windows has. */
const OF_SOME_JUDGES = /^(atcoder\/\w+(\.hpp)?|boost\/.+\.hpp|Eigen\/\w+|gmp(xx)?\.h|(windows|conio|io)\.h)$/;
const ATCODER = listed(`
  all convolution dsu fenwicktree lazysegtree math maxflow mincostflow modint scc segtree string twosat
`);

const MISSING_HEADER = /^'(.+)' file not found/;
const MISSING_NAME =
  /(?:undeclared identifier|unknown type name|no \w+ named|undefined template|incomplete type|undefined symbol:) '?(?:struct )?([\w:]+)/;
const MISSING_OTHERWISE = [
  /^use of undeclared identifier '(_mm(256|512)?_\w+_(ep[iu]\d+|si\d+|p[sd]|u\d+)|__builtin_ia32_\w+)'/,
  /inline assembly|in asm\b|invalid instruction|unknown register name|not supported (on|for) this target/,
  /^undefined symbol: std::.*exception_ptr|Character type of basic_string/,
  /variable-sized object may not be initialized/,
];

/** On the judge int64_t is long, and as wide as size_t. */
const WIDTH_CONFLICT = /conflicting types(?=.*int64_t)(?=.*'(unsigned )?long')/;

const lastPart = (name: string): string => name.split("::").at(-1) ?? "";

function isGccName(message: string): boolean {
  const name = MISSING_NAME.exec(message)?.[1] ?? "";
  // A bare `tree` or `power` is far more often the program's own.
  const isQualified = /__gnu_|namespace 'std'/.test(message) || /^(rope|crope|hash_map|hash_set|__gnu_\w+)$/.test(name);
  return GCC_NAMES.some((known) => known === name || (isQualified && known.split("::").includes(lastPart(name))));
}

/** Only the first error counts, since the rest may follow from it. */
export function blameFor([first]: (Diagnostic & { notes?: string[] })[]): Refusal["kind"] {
  if (!first || first.notes?.some((note) => WIDTH_CONFLICT.test(note))) return "ourLimit";
  const header = MISSING_HEADER.exec(first.message)?.[1];
  if (header) {
    const isMisspelt = header.startsWith("atcoder/") && !ATCODER.includes(header.slice(8).replace(".hpp", ""));
    if (OF_SOME_JUDGES.test(header) && !isMisspelt) return "someJudges";
    return GCC_HEADERS.includes(header) ? "ourLimit" : "compileError";
  }
  const isOurs = isGccName(first.message) || MISSING_OTHERWISE.some((pattern) => pattern.test(first.message));
  return isOurs ? "ourLimit" : "compileError";
}
