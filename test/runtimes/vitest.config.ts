import { defineConfig } from "vitest/config";

// Apart from the other suites, because it installs Bun and workerd: `npm run test:runtimes`, after a build.
export default defineConfig({
  test: { include: ["test/runtimes/runtimes.test.ts"], testTimeout: 120_000, hookTimeout: 600_000 },
});
