import { defineConfig } from "@playwright/test";

// Playwright only runs the test here. It cannot drive stock builds of these browsers.
export default defineConfig({
  reporter: "list",
  outputDir: "../test-results/browsers",
  workers: 1,
  timeout: 180_000,
  expect: { timeout: 30_000 },
});
