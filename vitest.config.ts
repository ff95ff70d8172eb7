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

// These take turns in one process, so that the ORMs and PGlite load once. What they import must register no hook as it loads.
const sharing = [
  "test/conformance/{agreement,ancestors,constraints,long-lists,loopholes,operators,plans,queries,races,reads,writes}.test.ts",
  "test/{extensions/models,fields/adapters,promises/generated,tokens/storage}.test.ts",
];

export default defineConfig({
  resolve: { alias },
  test: {
    // They run in the order of their names, which leaves the short files to fill the end.
    projects: [
      { extends: true, test: { name: "databases", include: sharing, isolate: false } },
      {
        extends: true,
        test: { name: "others", include: ["{packages,examples,test}/**/*.test.ts"], exclude: sharing },
      },
    ],
    setupFiles: process.env.LICTOR_TEST_WRITES === "locked" ? ["test/support/locked-writes.ts"] : [],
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
