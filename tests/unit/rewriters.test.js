// How a contestant's C++ is rewritten so that Clang takes what GCC does. tests/testing/ compiles such programs.
import { describe, expect, test } from "vitest";
import { forClang, withArraysZeroed, withoutClashes, withoutLastComma } from "../../www/toolchain/cpp/habits";
import { otherReadings } from "../../www/toolchain/cpp/remedies";
import { codeOf, inCharacters, placeOfWord } from "../../www/toolchain/cpp/source";
import { withPrivateVariables, withStaticsMoved } from "../../www/toolchain/cpp/statics";
import { recognise } from "../../www/toolchain/recognise";

describe("telling code from the rest", () => {
  test.each([
    ["a; // b\nc;", "a;     \nc;"],
    ["a /* b\nc */ d", "a     \n     d"],
    ['f("x\\"y", \'"\', z)', "f(      ,    , z)"],
    ['R"e(a)" b)e" c', "             c"],
    ["1'000'000 + n + 'x'", "1'000'000 + n +    "],
  ])("%j", (source, code) => expect(codeOf(source)).toBe(code));

  test("a word is found in code alone", () => {
    expect(placeOfWord('// asm\nputs("asm"); asm("");', "asm")).toEqual({ line: 2, column: 14 });
    expect(placeOfWord("plasma", "asm")).toEqual({ line: null, column: null });
  });

  test("a column in bytes becomes one in characters", () => {
    expect(inCharacters("/* 酒 */ x", { line: 1, column: 11 })).toEqual({ line: 1, column: 9 });
    expect(inCharacters("x", { line: 2, column: 1 })).toEqual({ line: null, column: null });
  });
});

describe("habits", () => {
  test("%I64d becomes %lld in strings alone, and no column moves", () => {
    expect(forClang('printf("%I64d %5I64u", a%I64d); // %I64d')).toBe('printf("%lld %5llu"  , a%I64d); // %I64d');
  });

  test("main gets a type only if it has none", () => {
    expect(forClang("#define int long long\nmain() {}")).toBe("#define int long long\nsigned main() {}");
    for (const source of ["int\nmain() {}", "void f() { g(); main(); }", "// main() {\nint main() {}"])
      expect(forClang(source)).toBe(source);
  });

  test("an array of variable size is zeroed, but keeps any other start", () => {
    expect(withArraysZeroed("int a[n][m] = {{0}}, b;")).toBe(
      "int a[n][m], *__a = (decltype(__a))__builtin_memset(a, 0, sizeof a), b;",
    );
    expect(withArraysZeroed("int a[n] = {1};")).toBe("int a[n] = {1};");
  });

  test("a last comma goes, but not from a string", () => {
    expect(withoutLastComma('int a, b,; auto s = ",;";')).toBe('int a, b ; auto s = ",;";');
  });

  test("the program's own name gets an alias of its length, and the library's keeps its own", () => {
    expect(withoutClashes('int size, sizes; size = v.size() + std::size(v); puts("size");', ["size"])).toEqual([
      'int $ize, sizes; $ize = v.size() + std::size(v); puts("size");',
      { $ize: "size" },
    ]);
    expect(withoutClashes("int next, $ext;", ["next"])[0]).toBe("int n$xt, $ext;");
  });
});

describe("remedies", () => {
  const readingsOf = (source, message, more) => {
    const reading = { source, standard: "gnu++17", isPatient: false, originals: {} };
    return otherReadings(reading, [{ line: 1, column: 1, message, notes: [], involvesLibrary: false, ...more }]);
  };

  test("an ordinary slip gets none", () => {
    expect(readingsOf("int x = y;", "use of undeclared identifier 'y'")).toEqual([]);
  });

  test("only the faulty line is rewritten", () => {
    const [{ source }] = readingsOf("int a,;\nint b,;", "expected member name or ';'");
    expect(source).toBe("int a ;\nint b,;");
  });

  test("a clash with the library is renamed before an older standard is tried", () => {
    expect(readingsOf("int data;", "reference to 'data' is ambiguous", { involvesLibrary: true })).toMatchObject([
      { source: "int $ata;", standard: "gnu++17", originals: { $ata: "data" } },
      { source: "int data;", standard: "gnu++14" },
    ]);
  });

  test("a newer word asks for a newer standard, and a long constant for patience", () => {
    expect(readingsOf("ranges::sort(v);", "use of undeclared identifier")).toMatchObject([{ standard: "gnu++23" }]);
    expect(readingsOf("int t;", "bad", { notes: ["hit maximum step limit"] })).toMatchObject([{ isPatient: true }]);
  });
});

describe("LLVM's assembly", () => {
  test("zeroed arrays become fields of one structure, and all else stays", () => {
    const moved = withStaticsMoved(
      [
        "@big = hidden global [9 x i32] zeroinitializer, align 16",
        "@small = hidden global [2 x i32] [i32 1, i32 2], align 4",
        '@text = private constant [5 x i8] c"@big\\00", align 1',
        "define void @f() { call void @g(ptr @big, ptr @small) }",
      ].join("\n"),
    );
    expect(moved).toContain("%statics = type { [4096 x i8], [0 x <16 x i8>], [9 x i32], [4096 x i8] }");
    expect(moved).toContain("@g(ptr getelementptr (%statics, ptr @__heap_end, i32 0, i32 2), ptr @small)");
    expect(moved.match(/.*@big.*/g)).toEqual(['@text = private constant [5 x i8] c"@big\\00", align 1']);
  });

  test("a variable named as a function of the C library is private", () => {
    expect(withPrivateVariables("@read = hidden global i32 0")).toBe("@read = internal global i32 0");
  });
});

test.each([
  ["#include <cstdio>\n// print(1)", "", "cpp"],
  ["import java.util.*;\nclass Main {}", "", "java"],
  ["begin writeln(1); end.", "", "pascal"],
  ["n = int(input())", "", "python"],
  ["n = int(input())", "a.CPP", "cpp"],
  ["hello", "a.txt", null],
])("%j in a file %j is %s", (source, name, language) => expect(recognise(source, name)).toBe(language));
