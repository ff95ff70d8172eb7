import { join } from "node:path";
import { defineConfig } from "vitest/config";

// Apart from the other suites, because these are slow and need the registry: `npm run test:installs`.
export default defineConfig({
  test: {
    include: ["test/installs/{installs,commonjs,tutorial}.test.ts"],
    globalSetup: join(import.meta.dirname, "sources.ts"),
    // They mostly wait.
    maxWorkers: 3,
    testTimeout: 900_000,
    hookTimeout: 900_000,
  },
});
