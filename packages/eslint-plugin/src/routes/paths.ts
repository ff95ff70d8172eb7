export function joinPaths(...parts: string[]): string {
  const path = `/${parts.join("/")}`.replace(/\/{2,}/g, "/");
  return path.length > 1 ? path.replace(/\/$/, "") : path;
}

export function segmentsOf(path: string): string[] {
  return path.split("/").filter(Boolean);
}

/** The address of a folder of routes. Groups and slots organise files and are no part of it. */
export function addressOf(folder: string): string {
  return joinPaths(...segmentsOf(folder).filter((segment) => !/^\(.*\)$|^@/.test(segment)));
}

/** `*`, `*rest`, `{*rest}` and `(.*)`. */
const REST = /^(?:\{?\*|\(\.\*\)$)/;

/**
 * Whether a pattern matches every request to a path, going by segments. What follows a match is allowed when `asPrefix`
 * is set or the pattern ends in `*`. Only on Hono does `/admin/*` match `/admin` itself.
 */
export function matchesPath(pattern: string, path: string, asPrefix: boolean, isHono = false): boolean {
  const [wanted, actual] = [segmentsOf(pattern), segmentsOf(path)];
  for (const [index, segment] of wanted.entries()) {
    const found = actual[index];
    if (REST.test(segment) && index === wanted.length - 1)
      return isHono || index === 0 || found !== undefined;
    if (found === undefined) return false;
    const isWildcard = segment.startsWith(":") || segment === "*";
    if (!isWildcard && !(segment.endsWith("*") ? found.startsWith(segment.slice(0, -1)) : segment === found))
      return false;
  }
  return asPrefix || wanted.length === actual.length;
}

/** Whether a pattern of exceptions is about a path. What cannot be compared by segments is taken to be. */
export function mayMatchPath(pattern: string, path: string): boolean {
  const [wanted, actual] = [segmentsOf(pattern), segmentsOf(path)];
  for (const [index, segment] of wanted.entries()) {
    const [found, special] = [actual[index], segment.search(/[*({?+]/)];
    if (special >= 0) return segment.startsWith(":") || (found ?? "").startsWith(segment.slice(0, special));
    if (found === undefined || (!segment.startsWith(":") && segment !== found)) return false;
  }
  return wanted.length === actual.length;
}
