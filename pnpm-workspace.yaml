packages:
  - packages/*
  - examples/notes
  - test
  - bench

# Every native part we use ships prebuilt, so no dependency may run an install script.
onlyBuiltDependencies: []
autoInstallPeers: false
ignoredBuiltDependencies: ["@prisma/engines", better-sqlite3, esbuild, prisma]
peerDependencyRules:
  # Prisma Studio, which we never start.
  ignoreMissing: [react, react-dom, "@types/react"]

# The root's tools. They are not in its package.json, because npm would fetch them all to install Lictor from git.
packageExtensions:
  lictor-monorepo:
    dependencies:
      "@eslint/js": ^10.0.0
      eslint: ^10.17.0
      fast-check: ^4.11.0
      knip: ^6.56.0
      prettier: ^3.6.0
      ts-expect: ^1.3.0
      tsx: ^4.20.0
      typescript-eslint: ^8.76.0
      vitest: ~4.1.12
