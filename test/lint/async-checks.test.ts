import { expect, test } from "vitest";
import { lint } from "./support.js";

const SETUP = `import _ from "lodash";
import Bluebird from "bluebird";
async function mayOpen(user, map) { return (await share(user, map)) !== null; }
const canZoom = (map) => map.scale > 1;
const shelf = { async find(test) {} };
`;

const reported = (code: string) =>
  lint(`${SETUP}export async function list(req, maps, user) { ${code} }`).map(({ messageId }) => messageId);

test.each([
  "return maps.filter(async (map) => await mayOpen(user, map));",
  "if (maps.every(async function (map) { return !(await isReadForbidden(map)); })) show();",
  "return maps.find(async (map) => (await ownerOf(map)) === req.user.id);",
  "return maps.some(async (map) => power['map?'](map));",
  "return maps.filter(mayOpen);",
  "const visible = async (map) => mayOpen(user, map); return maps.filter(visible);",
  "return _.filter(maps, async (map) => mayOpen(user, map));",
])("an async callback lets every item by: %s", (code) => {
  expect(reported(code)).toEqual(["asyncCallback"]);
});

test.each([
  "return maps.filter((map) => mayOpen(user, map));",
  "return maps.filter((map) => { return mayOpen(user, map); });",
  "if (!mayOpen(user, maps[0])) throw new Error();",
  "const allowed = mayOpen(user, maps[0]); return allowed ? maps : [];",
])("so does the promise of the application's own check: %s", (code) => {
  expect(reported(code)).toEqual(["notAwaited"]);
});

test.each([
  "const open = await Promise.all(maps.map((map) => mayOpen(user, map))); return maps.filter((_, i) => open[i]);",
  "if (!(await mayOpen(user, maps[0]))) throw new Error();",
  "return maps.filter(canZoom);",
  "return maps.filter(async (map) => await exists(map.path));",
  "return maps.filter(async (user) => await hasAvatar(user));",
  "return Bluebird.resolve(maps).filter(async (map) => mayOpen(user, map));",
  "return Bluebird.filter(maps, async (map) => mayOpen(user, map));",
  "return shelf.find(async (map) => mayOpen(user, map));",
])("no check is lost in: %s", (code) => {
  expect(reported(code)).toEqual([]);
});
