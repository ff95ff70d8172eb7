import { join } from "node:path";
import { DECLARES_ROUTE } from "../catalog/route-words.js";
import { SERVER_FRAMEWORKS } from "../catalog/servers.js";
import { textAt } from "../project/disk.js";
import { outlineOf } from "../project/outline.js";
import { packageName } from "../project/resolve-import.js";
import { asObject, packageOf } from "../project/workspace.js";
import type { Framework } from "./route.js";

/** A server framework that an application uses, and none of whose routes were read. */
export interface UnreadFramework {
  framework: string;
  package: string;
  /** The path of the package.json that depends on it, or of a file that imports it. */
  evidence: string;
  reason: string;
}

/** The first sign of each package in use. Those for development are not, but for a framework that builds the server. */
function packagesUsed(files: readonly string[]): Map<string, string> {
  const used = new Map<string, string>();
  const isBuilder = (name: string): boolean =>
    SERVER_FRAMEWORKS.some(({ packages, layout, hosts }) => layout && !hosts && packages.test(name));
  for (const { root, manifest } of new Set(files.flatMap((file) => packageOf(file) ?? []))) {
    const [needed = [], tools = []] = [manifest.dependencies, manifest.devDependencies].map((table) =>
      Object.keys(asObject(table)),
    );
    for (const name of [...needed, ...tools.filter(isBuilder)])
      if (!used.has(name)) used.set(name, join(root, "package.json"));
  }
  for (const file of files) {
    // `hono/client` and its like say nothing of a server.
    const names = outlineOf(file).specifiers.filter((specifier) => packageName(specifier) === specifier);
    for (const name of names) if (!used.has(name)) used.set(name, file);
  }
  return used;
}

/** Whether a file that imports a package seems to declare routes of its own. */
function declaresRoutes(files: readonly string[], packages: RegExp): boolean {
  return files.some(
    (file) =>
      outlineOf(file).specifiers.some((item) => packages.test(item)) && DECLARES_ROUTE.test(textAt(file)),
  );
}

/** The server frameworks that some files use, less those that `read` has a route of. `route` is its name. */
export function unreadFrameworks(
  files: readonly string[],
  read: Iterable<{ framework: Framework; route?: string }>,
): UnreadFramework[] {
  const found = new Set<string>();
  for (const { framework, route = "" } of read) {
    found.add(framework);
    // Nest's resolvers are served by a GraphQL server.
    if (framework === "nest" && /^[a-z]/.test(route)) found.add("graphql");
  }
  const used = [...packagesUsed(files)];
  const unread = SERVER_FRAMEWORKS.flatMap(({ name, packages, readAs, hosts, layout }): UnreadFramework[] => {
    const sign = used.find(([item]) => packages.test(item));
    if (!sign || found.has(readAs ?? "") || (hosts && found.size > 0 && !declaresRoutes(files, packages)))
      return [];
    if (layout && files.some((file) => layout.test(file.replaceAll("\\", "/")))) return [];
    const reason = readAs ? "none of its routes were found" : "its routes cannot be read";
    return [{ framework: name, package: sign[0], evidence: sign[1], reason }];
  });
  return unread.filter(
    (item, index) => unread.findIndex(({ framework }) => framework === item.framework) === index,
  );
}
