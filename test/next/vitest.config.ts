import { defineConfig } from "vitest/config";

// Apart from the other suites, because it installs and builds Next.js: `npm run test:next`, after a build.
export default defineConfig({
  test: {
    include: ["test/next/next.test.ts"],
    testTimeout: 120_000,
    hookTimeout: 900_000,
    expect: { poll: { timeout: 30_000 } },
  },
});
