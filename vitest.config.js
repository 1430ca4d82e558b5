import { defineConfig } from "vitest/config";
import { withToolchains } from "./scripts/lib/toolchains/plugin.mjs";

export default defineConfig({
  plugins: [withToolchains({ isShipped: false })],
  test: {
    include: ["tests/unit/*.test.js"],
    setupFiles: ["tests/unit/setup.js"],
    environment: "happy-dom",
    pool: "threads",
    reporters: "dot",
    // Generous, because a test may share two cores with a compiler.
    testTimeout: 60_000,
    expect: { poll: { interval: 5, timeout: 30_000 } },
    // The bindings are plain modules, which Node loads quicker by itself.
    server: { deps: { external: [/\/pkg\//] } },
  },
});
