import { defineConfig } from "vitest/config";

const LONG = [
  "test/{browser,interop,lectures,validation,workflows}/**/*.test.ts",
  "test/**/*.long.test.ts",
];

const RELEASE = ["test/workflows/release/*.test.ts"];

const LAST = ["test/browser/site.test.ts"];

const shared = {
  setupFiles: ["test/helpers/setup.ts"],
  // The built code runs in plain Node. Through vitest's loader it would be several times slower.
  server: { deps: { external: [/\/dist\//] } },
  expect: { requireAssertions: true, poll: { timeout: 30_000 } },
};

export default defineConfig({
  test: {
    maxWorkers: 2,
    projects: [
      {
        test: {
          ...shared,
          name: "quick",
          include: ["test/**/*.test.ts"],
          exclude: LONG,
          testTimeout: 60_000,
          hookTimeout: 60_000,
        },
      },
      {
        test: {
          ...shared,
          name: "long",
          maxConcurrency: 2,
          include: LONG,
          exclude: [...RELEASE, ...LAST],
          testTimeout: 300_000,
          hookTimeout: 300_000,
        },
      },
      {
        test: {
          ...shared,
          name: "release",
          globalSetup: "test/helpers/release-build.ts",
          include: RELEASE,
          testTimeout: 900_000,
          hookTimeout: 300_000,
        },
      },
      // The site takes the outputs that the lectures' tests have left.
      {
        test: {
          ...shared,
          name: "last",
          sequence: { groupOrder: 1 },
          include: LAST,
          testTimeout: 300_000,
          hookTimeout: 900_000,
        },
      },
    ],
  },
});
