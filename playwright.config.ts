import { defineConfig } from "@playwright/test";
import { existsSync } from "node:fs";

/** The same engine without a browser's windows, which runs these tests in less than half the time. */
const HEADLESS_SHELL = `${process.env.CHROMIUM}-headless-shell`;
/** Each of these files keeps one worker busy for long, so they start first. */
const LONG = /(trunk|firefox|webkit)\.spec/;

export default defineConfig({
  testDir: "tests/e2e",
  projects: [{ testMatch: LONG }, { testIgnore: LONG }],
  fullyParallel: true,
  forbidOnly: true,
  workers: 2,
  timeout: 90_000,
  expect: { timeout: 20_000 },
  reporter: [["list"], ["./tests/e2e/skips.ts"]],
  use: {
    viewport: { width: 1280, height: 720 },
    launchOptions: { executablePath: existsSync(HEADLESS_SHELL) ? HEADLESS_SHELL : process.env.CHROMIUM },
    // Only the tests of offline use want one, and it would hide requests from the others.
    serviceWorkers: "block",
  },
});
