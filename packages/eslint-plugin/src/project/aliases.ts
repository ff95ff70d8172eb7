import { join, resolve } from "node:path";
import { ALIAS_CONFIGS, USUAL_ALIASES } from "../catalog/layouts.js";
import { type Node, keyName, propertyValue, stringValue } from "../syntax/nodes.js";
import { childrenOf } from "../syntax/walk.js";
import { sourceNamed, textAt } from "./disk.js";
import { lately } from "./lately.js";
import { parseIfValid } from "./parse.js";
import { asObject, packageAt } from "./workspace.js";

/** The strings in an expression such as `join(__dirname, "src", "db")`, which together make a relative path. */
export function pathParts(node: Node): string[] {
  const text = node.type === "TemplateElement" ? node.value.raw : stringValue(node);
  return text === undefined ? childrenOf(node).flatMap(pathParts) : [text];
}

function configuredIn(path: string | undefined): [name: string, target: string][] {
  const text = path === undefined ? "" : textAt(path);
  const objects = (path && text.includes("alias") && parseIfValid(path, text)?.objects) || [];
  return objects.flatMap((object) => {
    const table = propertyValue(object, "alias");
    return (table?.type === "ObjectExpression" ? table.properties : []).flatMap(
      (item): [string, string][] => {
        const name = item.type === "Property" && keyName(item);
        const parts = name ? pathParts(item.value) : [];
        return name && parts.length > 0 ? [[name, join(".", ...parts)]] : [];
      },
    );
  });
}

/** The aliases that a package has apart from those in tsconfig.json, as prefixes with the folders they stand for. */
export const aliasesOf = lately((root): Record<string, string[]> => {
  const declared = [
    ...ALIAS_CONFIGS.flatMap((name) => configuredIn(sourceNamed(join(root, name)))),
    ...Object.entries(asObject(packageAt(root)?.manifest._moduleAliases)),
  ].map(([name, target]) => [name.replace(/\/\*?$/, ""), [String(target).replace(/[\\/]\*$/, "")]] as const);
  return Object.fromEntries(
    [...Object.entries(USUAL_ALIASES), ...declared]
      .filter(([name]) => /^[^*.]/.test(name))
      .map(([name, targets]) => [name, targets.map((target) => resolve(root, target))]),
  );
});
