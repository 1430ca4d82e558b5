// How a program is made to do what it does on the judge, and what is said where it cannot be.
import { describe, expect, test } from "vitest";
import { withArgumentsFromTheRight } from "../../www/toolchain/cpp/argument-order";
import { caveatsOf } from "../../www/toolchain/cpp/caveats";
import { staticsIn } from "../../www/toolchain/cpp/static-sizes";
import { withWideLongs } from "../../www/toolchain/cpp/widths";
import { placeOfOpening } from "../../www/toolchain/doubts";
import { withoutLineNumbers } from "../../www/toolchain/line-numbers";

const READER = "int gc() { return getchar(); }\nint rd() { return gc(); }\n";

describe("the order of arguments", () => {
  const rewritten = (code) => withArgumentsFromTheRight(READER + code).slice(READER.length);

  test("the first that reads evaluates the later ones, last first, and no line moves", () => {
    expect(rewritten("f(i, rd(), // next\nrd() + 1, 0, rd() + 2);")).toBe(
      "f(i,(__hold(rd() + 2), __hold(rd() + 1),  rd()),__held<decltype(( // next\nrd() + 1))>(), 0,__held<decltype(( rd() + 2))>());",
    );
  });

  test.each([
    "v.emplace_back(rd(), rd());",
    "pair<int, int>(rd(), rd());",
    "f(*p++, *p++);",
    "#define R rd()\nf(R, R);",
  ])("it matters in %j", (code) => expect(rewritten(code)).toContain("__hold("));

  test.each([
    "f(i, rd());",
    "n = rd(), m = rd();",
    "if (n = rd(), m = rd()) f({rd(), rd()});",
    "for (i = 0, j = 0; ; i++, j++);",
    "#define rep(i, a, b) for (int i = a; i < b; i++)\nrep(i, rd(), rd());",
    'puts("f(rd(), rd())");',
    "int get() { return v; }\nswap(a.get(), b.get());",
  ])("it does not in %j", (code) => expect(rewritten(code)).toBe(code));
});

test.each([
  ['unsigned long n = 1UL; printf("%lu", n);', 'unsigned long long n = 1ULL; printf("%llu", n);'],
  ["long int n = min(labs(m), LONG_MAX);", "long long int n = min(llabs(m), LLONG_MAX);"],
  ['long long n = 1LL; long double x = 1.0L; printf("%lu", v.size()); // long'],
  ["long double tiny = 1e-25L, huge = 1.E+25L;"],
])("%j with the judge's long", (source, widened = source) => expect(withWideLongs(source)).toBe(widened));

test("the statics are added up through their types, and the largest is named", () => {
  const assembly = [
    "%struct.Edge = type { i32, [3 x i32], i128 }",
    "@_ZZ4mainE5edges = internal global [1024 x [1024 x %struct.Edge]] zeroinitializer, align 16",
    "@table = hidden global <{ i64, [1048575 x i64] }> <{ i64 1, [1048575 x i64] zeroinitializer }>, align 16",
  ];
  expect(staticsIn(assembly.join("\n"))).toEqual({ megabytes: 40, largest: "edges" });
});

test.each([
  ["long n; long double x; int a[9];", {}, []],
  ["int n;\nlong m;", { followsGcc: false }, ["long 2"]],
  [`${READER}int n = f(rd(), rd());`, { followsGcc: false }, ["argumentOrder 3"]],
  ["long double e = LDBL_EPSILON;", {}, ["longDouble 1"]],
  ["#include <bits/stdc++.h>\nint y1;", { originals: { $1: "y1" } }, ["clash 2"]],
  ["#include <cstdio>\nint y1;", { originals: { $1: "y1" } }, []],
])("the caveats of %j read as %j are %j", (source, reading, expected) => {
  const caveats = caveatsOf(source, { followsGcc: true, originals: {}, ...reading }, "", {
    megabytes: 1,
    largest: "a",
  });
  expect(caveats.map(({ kind, line }) => `${kind} ${line}`)).toEqual(expected);
});

test.each([
  ['#include <fstream>\n// freopen("a")\n#ifdef LOCAL\nfreopen("a");\n#endif\nifstream in("b");', 6],
  ['text = open(0).read()\n# open("a")\nout = open("wine.out", "w")', 3],
])("the file of %j is opened at line %i", (source, line) => expect(placeOfOpening(source).line).toBe(line));

test.each([
  ["1 def f():\n2     pass\n3\n4 f()", "def f():\n    pass\n\nf()"],
  ["  9. a;\n 10. b;\n 11. c;\n 12. }\n", "a;\nb;\nc;\n}\n"],
  ["a;\nb;\nc;\nd;\n1\n2\n3\n4", "a;\nb;\nc;\nd;"],
  ["int t[] = {\n1,\n2,\n3,\n4\n};", null],
  ["a;\nb;", null],
])("%j without its line numbers is %j", (source, bare) => expect(withoutLineNumbers(source)).toBe(bare));
