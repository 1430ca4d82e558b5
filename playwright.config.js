import { defineConfig } from "@playwright/test";

export default defineConfig({
  testDir: "tests",
  testMatch: "*.spec.js",
  // The longest come first, so that all the workers end together. Tests that share a warm compiler stay in one worker.
  projects: [
    { name: "testing", testDir: "tests/testing", timeout: 600_000 },
    { name: "package", testDir: "tests/package" },
    { name: "rest", testIgnore: ["testing/*", "package/*"], fullyParallel: true },
  ],
  // One more than the cores, since a browser test often waits for a frame.
  workers: 3,
  forbidOnly: true,
  reporter: "list",
  // Generous, because a test may share two cores with a `cargo install`.
  timeout: 240_000,
  expect: { timeout: 30_000 },
  use: {
    viewport: { width: 1440, height: 900 },
    locale: "en-US",
    // Tests of motion turn it back on.
    reducedMotion: "reduce",
    // Without a graphics card, imitating one takes as long as all else in a test.
    launchOptions: { executablePath: process.env.CHROMIUM, args: ["--disable-gpu"] },
  },
});
