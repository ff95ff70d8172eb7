import { readFileSync } from "node:fs";
import { availableParallelism } from "node:os";
import { fileURLToPath } from "node:url";
import { defineConfig } from "vitest/config";

const lictor = new URL("packages/lictor/", import.meta.url);
const manifest = JSON.parse(readFileSync(new URL("package.json", lictor), "utf8")) as {
  exports: Record<string, string | { default: string }>;
};

// Suites import `lictor` by its public names and get the source, so an edit needs no build.
const alias = Object.entries(manifest.exports).flatMap(([subpath, target]) =>
  typeof target === "string"
    ? []
    : {
        find: new RegExp(`^lictor${subpath.slice(1)}$`),
        replacement: fileURLToPath(new URL(target.default.replace(/dist(.*)\.js$/, "src$1.ts"), lictor)),
      },
);

export default defineConfig({
  resolve: { alias },
  test: {
    include: ["{packages,examples,test}/**/*.test.ts"],
    exclude: [
      "**/node_modules/**",
      "**/dist/**",
      "**/fixtures/**",
      "test/installs/{installs,commonjs,tutorial}.test.ts",
      "test/runtimes/**",
      "test/next/**",
    ],
    // The default leaves a core idle, which on two cores doubles the time.
    maxWorkers: availableParallelism(),
    // Generous, because these only catch hangs: speed is measured in bench/.
    testTimeout: 120_000,
    hookTimeout: 120_000,
  },
});
