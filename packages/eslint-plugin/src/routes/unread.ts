import { join } from "node:path";
import { SERVER_FRAMEWORKS } from "../catalog/servers.js";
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

/** The server frameworks that some files use, less those that `read` has a route of. */
export function unreadFrameworks(
  files: readonly string[],
  read: Iterable<{ framework: Framework }>,
): UnreadFramework[] {
  const found = new Set<string>(Array.from(read, ({ framework }) => framework));
  const hosts = new Set(SERVER_FRAMEWORKS.flatMap(({ readAs, hosts }) => (hosts && readAs) || []));
  const hasGuests = [...found].some((framework) => !hosts.has(framework));
  const used = [...packagesUsed(files)];
  const unread = SERVER_FRAMEWORKS.flatMap(
    ({ name, packages, readAs, hosts: isHost, layout }): UnreadFramework[] => {
      const sign = used.find(([item]) => packages.test(item));
      if (!sign || found.has(readAs ?? "") || (isHost && hasGuests)) return [];
      if (layout && files.some((file) => layout.test(file.replaceAll("\\", "/")))) return [];
      const reason = readAs ? "none of its routes were found" : "its routes cannot be read";
      return [{ framework: name, package: sign[0], evidence: sign[1], reason }];
    },
  );
  return unread.filter(
    (item, index) => unread.findIndex(({ framework }) => framework === item.framework) === index,
  );
}
