// A program can harm nothing but its own run.
import { readdirSync, readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { root, serve } from "../support.js";
import { expect, test } from "./support.js";

const cpp = (body) => `#include <bits/stdc++.h>\nint main() { ${body} }`;

const RUNAWAYS = {
  "C++": [
    [cpp("for (volatile int turn = 0;; turn = 1) {}"), "Time-out"],
    [cpp('for (;;) puts("debug");'), "Too much output"],
    [cpp("std::vector<std::vector<int>> all; for (;;) all.emplace_back(1 << 20, 1);"), "Too much memory"],
  ],
  Python: [
    ["import sys\nwhile True: pass", "Time-out"],
    ["import sys\nwhile True: print('debug' * 99)", "Too much output"],
    ["import sys\nall = []\nwhile True: all.append(b'x' * 10**7 + bytes(len(all)))", "Too much memory"],
  ],
};

for (const [language, programs] of Object.entries(RUNAWAYS)) {
  test(`in ${language}, an endless loop, output or appetite ends its run and not the tab`, async ({
    warmTester: tester,
  }) => {
    for (const [source, verdict] of programs) expect(await tester.firstFailure(source)).toContain(`✗ ${verdict}`);
  });
}

test("Stop ends a run that would never end", async ({ warmTester: tester, warmPage: page }) => {
  await tester.write("import sys\nwhile True: pass");
  await tester.click("Test");
  await expect(tester.progress).toContainText("Testing", { timeout: 120_000 });
  await tester.click("Stop");
  await expect(tester.verdict).toHaveText(/^Stopped/);
  await expect(tester.button("Test")).toBeFocused();
  await expect(page.locator(".smallest")).toHaveCount(0);
});

test("a program reaches neither the page's own host nor its storage", async ({ tester, page, context, site }) => {
  const answered = [];
  context.on("response", (response) => answered.push(response.url()));
  await tester.test(`import sys
from pyodide.code import run_js
for code in [
    "1 + 1",
    "{ const request = new XMLHttpRequest(); request.open('GET', '${site}index.html?reached', false); request.send(); }",
    "importScripts('${site}index.html?reached')",
    "indexedDB.open('gensokyo')",
    "caches.keys()",
    "localStorage.length",
]:
    try:
        run_js(code)
        print("done", file=sys.stderr)
    except Exception:
        print("refused", file=sys.stderr)
`);
  await expect(page.locator(".smallest details pre")).toHaveText(`done\n${"refused\n".repeat(5)}`);
  expect(answered.filter((url) => url.includes("reached"))).toEqual([]);
});

test("a toolchain is fetched only for Test, from this host, and once", async ({ tester, page, context, site }) => {
  const fetched = [];
  context.on("request", (request) => request.url().startsWith("http") && fetched.push(request.url()));
  const packs = () => fetched.filter((url) => url.includes("/toolchains/"));
  await page.reload();
  await tester.write("print(1)");
  await expect(page.getByText(/The first test downloads \d+ MB to run Python/)).toBeVisible();
  expect(packs()).toEqual([]);

  await context.route("**/toolchains/*", (route) => route.fulfill({ body: "cut short" }));
  expect(await tester.test()).toMatch(/^The test could not run.*could not be downloaded/);
  await context.unrouteAll();
  expect(await tester.test()).toContain("Wrong answer");
  const count = packs().length;
  await page.reload();
  expect(await tester.test()).toContain("Wrong answer");
  expect([packs().length, fetched.filter((url) => !url.startsWith(site))]).toEqual([count, []]);
  await expect(page.getByText("The first test downloads")).toHaveCount(0);
});

test("no file is too large for a static host", () => {
  const files = readdirSync(join(root, "dist"), { recursive: true });
  expect(files.filter((name) => statSync(join(root, "dist", name)).size > 25 << 20)).toEqual([]);
});

test("it runs under the manual's wider policy, and says why it cannot under the narrow one", async ({
  tester,
  page,
}) => {
  const policies = readFileSync(join(root, "docs/sharing.md"), "utf8").matchAll(/^Content-Security-Policy: (.*)/gm);
  const hostWith = ([, policy]) => serve(join(root, "dist"), { "content-security-policy": policy });
  const [narrow, wide] = await Promise.all([...policies].map(hostWith));
  await page.goto(`${narrow.url}?test`);
  await tester.write("print(1)");
  await expect(page.getByText("security policy does not let")).toBeVisible();
  await expect(tester.button("Test")).toBeDisabled();
  await page.goto(`${wide.url}?test`);
  for (const source of ["print(1)", cpp('puts("1");')])
    expect(await tester.firstFailure(source)).toContain("Wrong answer");
  for (const { close } of [narrow, wide]) close();
});
