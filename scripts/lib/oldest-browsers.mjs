/** Newer syntax, in scripts and styles, is rewritten for these. docs/sharing.md and index.html name them too. */
export const OLDEST_BROWSERS = ["safari15.4", "ios15.4", "chrome109", "edge109", "firefox115"];
