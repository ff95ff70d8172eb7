// Draws the queries of tally.md: `node bench/queries/sample.js <git directory of openstatus> <that of rallly>`.
import { execFileSync } from "node:child_process";
import { createHash } from "node:crypto";

const SEED = "lictor-queries-1";
const EACH = 20;

const APPLICATIONS = [
  {
    name: "openstatus",
    commit: "22df52eb0dbdafbad2c3fa41269f7a3a3cbf044b",
    call: /\b(?:db|tx)\s*\.\s*(?:select|selectDistinct|insert|update|delete|run|all|execute|\$count|query\s*\.\s*\w+\s*\.\s*find\w+)\(/g,
  },
  {
    name: "rallly",
    commit: "c629b3148024e40a115a731d3660d725c9329b0e",
    call: /\b(?:prisma|tx)\s*\.\s*(?:\w+\s*\.\s*(?:find\w+|count|aggregate|groupBy|create\w*|update\w*|upsert|delete\w*)\(|\$(?:query|execute)Raw)/g,
  },
];

const NOT_SERVED =
  /(?:^|\/)(?:tests?|__tests__|e2e|seeds?|scripts?|migrations?|drizzle|fixtures)[/.]|\.(?:test|spec)\./;

for (const [index, { name, commit, call }] of APPLICATIONS.entries()) {
  const git = (/** @type {string[]} */ ...args) =>
    execFileSync("git", [`--git-dir=${process.argv[2 + index]}`, ...args], {
      encoding: "utf8",
      maxBuffer: 2 ** 28,
    });
  const files = git("grep", "-lE", "\\b(db|tx|prisma)\\b", commit, "--", "*.ts", "*.tsx")
    .split("\n")
    .map((found) => found.slice(commit.length + 1))
    .filter((file) => file && !NOT_SERVED.test(file));
  const places = files.flatMap((file) => {
    const source = git("show", `${commit}:${file}`);
    return [...source.matchAll(call)].map(
      (found) => `${file}:${source.slice(0, found.index).split("\n").length}`,
    );
  });
  const rank = (/** @type {string} */ place) => createHash("sha256").update(`${SEED} ${place}`).digest("hex");
  console.log(`${name}: ${EACH} of ${places.length}`);
  for (const place of places.sort((one, other) => rank(one).localeCompare(rank(other))).slice(0, EACH))
    console.log(place);
}
