/** How projects lay out their files. */

export const SOURCE_EXTENSIONS = [".ts", ".js", ".tsx", ".jsx", ".mts", ".mjs", ".cts", ".cjs"];
export const SOURCE_FILE = /(?<!\.d)\.(?:[cm]?[jt]s|[jt]sx)$/;

export const NEVER_SOURCE = /^(?:node_modules|__tests__|__mocks__|\.(?!well-known$).*)$/;
/** Skipped beside a package.json only: anywhere else, `build` or `test` may be part of a route's address. */
export const BESIDE_A_MANIFEST = /^(?:dist|build|out|coverage|tests?|e2e|cypress)$/;
export const NOT_SERVED = /[.-](?:test|spec|stories|min)\.[^.]+$/;

/** Where packages put what they build from their sources, and the folders there for each format. */
export const BUILD_FOLDERS = ["dist", "build", "lib", "out"];
export const BUILD_FORMATS = ["esm", "cjs", "es", "src"];

/** The conditions of `exports` and `imports` that a server is built with. */
export const CONDITIONS = ["source", "development", "node", "import", "require", "module"];

/** The folders of a package that a prefix stands for, where the configuration that says so is generated or is code. */
export const USUAL_ALIASES: Readonly<Record<string, readonly string[]>> = {
  "@": ["src", ".", "app"],
  "~": ["src", ".", "app"],
  "@@": ["."],
  "~~": ["."],
  "#server": ["server"],
  "#shared": ["shared"],
  $lib: ["src/lib"],
  src: ["src"],
};

/** The configuration files that may hold an `alias` object. */
export const ALIAS_CONFIGS = ["svelte.config", "nuxt.config", "nitro.config", "vite.config"];

/** The packages that give a server's files the exports of some folders without an import. */
export const AUTO_IMPORTERS = /^(?:nuxt3?|nitro|nitropack)$/;
export const AUTO_IMPORTED_FOLDERS = ["server/utils", "shared/utils", "src/server/utils"];
/** The modules that name those exports explicitly. */
export const AUTO_IMPORT_MODULES = /^#(?:imports|nitro)$/;

/** Signs in a file's text that make it worth parsing for the sake of another file's routes. */
export const LANDMARKS = {
  addsMiddleware: /\.(?:use|addHook|register)\s*[(<]/,
  makesRouter: /\b(?:Router|Hono|Koa|express)\s*(?:<[^(]*>)?\(/,
  sharesPlugin: /fastify-plugin|skip-override/,
  passesOn: /\bexport\s*(?:\*|\{)|\bmodule\.exports\s*=\s*\{/,
  exportsMiddleware: /middleware\b/,
  loadsFolder: /\b(?:require|import)\s*\(\s*(?:`[^`]*\$\{|["'][^"']*["']\s*\+|[\w.]*(?:join|resolve)\()/,
  decorates: /\.decorate(?:Request)?\s*[(<]/,
  definesPower: /\bdefinePower\s*[(<]/,
  autoloads: /fastify[/-]autoload/,
  createsNest: /\bNestFactory\s*\.\s*create\s*[(<]/,
  configuresNest: /\bAPP_(?:GUARD|INTERCEPTOR)\b|\buseGlobal(?:Guards|Interceptors)\b|\bsetGlobalPrefix\b/,
  appliesMiddleware: /\.forRoutes\s*\(/,
} as const;

export type Landmark = keyof typeof LANDMARKS;
