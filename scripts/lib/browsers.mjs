// Finds, or gets, the browsers that the tests drive. CHROMIUM and FIREFOX name them outright.
import { existsSync, readdirSync } from "node:fs";
import { findOnPath, packageCommand, stop } from "./run.mjs";
import { downloadOnce, installDebianPackages, tryDebianPackages } from "./setup.mjs";

const firstThatExists = (...paths) => paths.find((path) => path && existsSync(path));

/** The tests prefer the headless shell, which has no windows to set up and so opens a page in half the time. */
export async function findChromium({ prefersShell = false } = {}) {
  const { chromium } = await import("@playwright/test");
  const find = () =>
    firstThatExists(
      process.env.CHROMIUM,
      prefersShell && findOnPath("chromium-headless-shell"),
      findOnPath("chromium", "chromium-browser", "google-chrome"),
      "/Applications/Google Chrome.app/Contents/MacOS/Google Chrome",
      `${process.env.ProgramFiles}\\Google\\Chrome\\Application\\chrome.exe`,
      chromium.executablePath(),
    );
  const advice = "Install Chromium or Chrome, or set CHROMIUM to its path.";
  const download = packageCommand("@playwright/test", "playwright", "install", "--no-shell", "chromium");
  if (!find() && !(await downloadOnce("chromium", ...download))) {
    await installDebianPackages([prefersShell ? "chromium-headless-shell" : "chromium", "fonts-noto-cjk"], advice);
  }
  return find() ?? stop(advice);
}

export async function findFirefox() {
  const find = () =>
    firstThatExists(
      process.env.FIREFOX,
      findOnPath("firefox", "firefox-esr"),
      "/Applications/Firefox.app/Contents/MacOS/firefox",
      `${process.env.ProgramFiles}\\Mozilla Firefox\\firefox.exe`,
    );
  const advice = "Install Firefox, or set FIREFOX to its path.";
  if (!find()) await installDebianPackages(["firefox-esr"], advice);
  return find() ?? stop(advice);
}

/** WebKitGTK's driver, the browser that it drives and a screen for that, or null if one of them is missing. */
export function findWebKit() {
  const [driver, screen] = [findOnPath("WebKitWebDriver"), findOnPath("xvfb-run")];
  if (!driver || !screen) return null;
  const folders = ["/usr/libexec", ...readdirSync("/usr/lib").map((name) => `/usr/lib/${name}`)];
  const places = folders.flatMap((folder) => ["4.1", "4.0"].map((api) => `${folder}/webkit2gtk-${api}/MiniBrowser`));
  const browser = firstThatExists(...places);
  return browser ? { driver, browser, screen } : null;
}

/** Where it cannot be installed, its test is skipped. */
export async function installWebKit() {
  if (!findWebKit()) await tryDebianPackages(["webkit2gtk-driver", "xvfb", "xauth"]);
}
