// A request: build one user's rules, and check one record. Then the same check, repeated on one user's rules.
import assert from "node:assert/strict";
import { mkdirSync, writeFileSync } from "node:fs";
import { AbilityBuilder, createMongoAbility, type MongoAbility, subject } from "@casl/ability";
import { defineModels, definePower } from "lictor";
import { duration, measure, reportSpeedup } from "./measure.js";

interface Member {
  id: number;
  level: number;
  teamIds: number[];
}

interface Thing {
  id: number;
  authorId: number;
  teamId: number;
  level: number;
  published: boolean;
}

interface Rules {
  definitionsOn(models: object): (user: Member) => object;
  abilities(user: Member, can: unknown): void;
  /** For each model, a handler's line that checks a record. */
  handlers: readonly ((power: object, thing: Thing) => boolean)[];
}

const OWN = "{ authorId: user.id }";
const ACTIONS = ["creatable", "updatable", "destroyable", "publishable"];

/** Both rule sets are written out in full, as an application would have them, since a loop would run differently. */
async function writtenOut(models: readonly string[]): Promise<Rules> {
  const shared = (prefix: string): string =>
    `{ published: true, level: { ${prefix}lt: user.level }, teamId: { ${prefix}in: user.teamIds } }`;
  const definitions = models.flatMap((name) => [
    `${name.toLowerCase()}s: () => models.${name}.where({ OR: [${OWN}, ${shared("")}] }),`,
    ...ACTIONS.map((action) => `${action}${name}s: () => models.${name}.where(${OWN}),`),
  ]);
  const abilities = models.flatMap((name) => [
    `can("read", "${name}", ${OWN}); can("read", "${name}", ${shared("$")});`,
    ...ACTIONS.map((action) => `can("${action}", "${name}", ${OWN});`),
  ]);
  const handlers = models.map((name) => `(power, thing) => power["${name.toLowerCase()}?"](thing),`);
  const file = new URL(`generated/rules-${models.length}.js`, import.meta.url);
  mkdirSync(new URL(".", file), { recursive: true });
  writeFileSync(
    file,
    `export const definitionsOn = (models) => (user) => ({\n${definitions.join("\n")}\n});\n` +
      `export function abilities(user, can) {\n${abilities.join("\n")}\n}\n` +
      `export const handlers = [\n${handlers.join("\n")}\n];\n`,
  );
  return (await import(file.href)) as Rules;
}

const count = Number(process.argv[2] ?? 25);
const names = Array.from({ length: count }, (_, index) => `Thing${index}`);
const models = defineModels<Record<string, Thing>>(Object.fromEntries(names.map((name) => [name, {}])));
const { definitionsOn, abilities, handlers } = await writtenOut(names);
const definitions = definitionsOn(models);
const Power = definePower(definitions);

const member: Member = { id: 1, level: 3, teamIds: [2, 3, 5] };
const makeThing = (id: number): Thing => ({
  id,
  authorId: id % 7,
  teamId: id % 6,
  level: id % 5,
  published: id % 3 > 0,
});
// Checks go to each model in turn, so that nothing inside either library sees only one.
const cases = Array.from({ length: 1024 }, (_, id) => {
  const name = names[id % count] as string;
  return {
    check: handlers[id % count] as Rules["handlers"][number],
    thing: makeThing(id),
    tagged: subject(name, makeThing(id)),
  };
});

function abilityOf(user: Member): MongoAbility {
  const { can, build } = new AbilityBuilder(createMongoAbility);
  abilities(user, can);
  return build();
}

function askLictor(power: object, round: number): number {
  const { check, thing } = cases[round & 1023] as (typeof cases)[number];
  return Number(check(power, thing));
}

function askCasl(ability: MongoAbility, round: number): number {
  return Number(ability.can("read", (cases[round & 1023] as (typeof cases)[number]).tagged));
}

const [power, ability] = [Power(member), abilityOf(member)];
const answers = cases.map((_, round) => askLictor(power, round));
assert.deepEqual(
  answers,
  cases.map((_, round) => askCasl(ability, round)),
);
assert(answers.includes(0) && answers.includes(1));

const request = measure({
  lictor: (round) => askLictor(Power(member), round),
  casl: (round) => askCasl(abilityOf(member), round),
  closures: () => Number(definitions(member) !== null),
});
reportSpeedup(
  `a request, ${count} models of five rules`,
  request,
  `, the factory alone ${duration(request.closures)}`,
);
reportSpeedup(
  `a repeated check, ${count} models`,
  measure({ lictor: (round) => askLictor(power, round), casl: (round) => askCasl(ability, round) }),
);
