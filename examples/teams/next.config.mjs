/** @type {import("next").NextConfig} */
export default {
  // For the forbidden page.
  experimental: { authInterrupts: true },
  // PGlite loads WebAssembly from its own folder.
  serverExternalPackages: ["@electric-sql/pglite"],
  // This folder is the project, although there is a lockfile above it.
  outputFileTracingRoot: import.meta.dirname,
};
