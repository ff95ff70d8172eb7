// What Lictor's types cost the compiler and the editor. Build first, then: npx tsx bench/types/run.ts
import { existsSync, readFileSync } from "node:fs";
import { startTsserver } from "../../test/editor/tsserver.js";
import { createWorkspace, installPlugin } from "../../test/editor/workspace.js";
import { compile } from "./compile.js";
import { drizzleProject, type Files, filteredProject, handWrittenProject, plainProject } from "./generate.js";

const WARM_UPS = 4;
const ROUNDS = 7;

/** Milliseconds that a process's main thread has run, so that other work on the machine counts less. Off Linux, the clock. */
function busyMs(pid: number | undefined): number {
  const stats = `/proc/${pid}/schedstat`;
  return existsSync(stats) ? Number.parseInt(readFileSync(stats, "utf8")) / 1e6 : performance.now();
}

/** The median time from an edit to the completions on `power.`, in a real tsserver. */
async function completionMs(files: Files, members: number, { plugin = false } = {}): Promise<number> {
  // tsserver would find the plugin in this repository even where it is not installed.
  const workspace = createWorkspace({ ...files, "edit.ts": "" }, plugin ? {} : { plugins: [] });
  if (plugin) installPlugin(workspace);
  const server = startTsserver("typescript", workspace);
  const times: number[] = [];
  try {
    for (let round = 0; round < WARM_UPS + ROUNDS; round++) {
      const start = busyMs(server.pid);
      await server.write({ "edit.ts": `import { power } from "./use.js";\nconst edit = ${round};\npower.` });
      const place = { ...server.at("edit.ts", "power.‸"), includeInsertTextCompletions: true };
      const { entries } = await server.request<{ body: { entries: unknown[] } }>("completionInfo", place);
      times.push(busyMs(server.pid) - start);
      if (entries.length < members)
        throw new Error(`Only ${entries.length} of ${members} members were offered.`);
    }
  } finally {
    await server.close();
    workspace.remove();
  }
  return times.slice(WARM_UPS).sort((left, right) => left - right)[ROUNDS >> 1] ?? NaN;
}

/** The same project, with its models and powers in another package that has been built. */
function prebuilt(files: Files): Files {
  const { declarations } = compile(files);
  delete declarations["use.d.ts"];
  return { ...declarations, "use.ts": files["use.ts"] ?? "" };
}

const projects: [string, number, Files][] = [
  ["100 powers, database-free", 100, plainProject(100)],
  ["1,000 powers, database-free", 1000, plainProject(1000)],
  ["100 filtered scopes, each checked once", 100, filteredProject(100)],
  ["500 powers, 100 Drizzle models", 500, drizzleProject(100)],
];
compile(plainProject(100)); // Warms the compiler up.
console.table(
  projects.map(([project, powers, files]) => {
    const { errors, instantiations, checkMs, declarations } = compile(files);
    if (errors.length > 0) throw new Error(`${project}: ${errors[0]}`);
    return {
      project,
      instantiations,
      "per power": Math.round(instantiations / powers),
      "check ms": Math.round(checkMs),
      "power.d.ts kB": Math.round((declarations["power.d.ts"]?.length ?? NaN) / 1000),
    };
  }),
);

const completions = [];
for (const [project, powers, files] of projects.filter(([name]) => !name.includes("filtered"))) {
  const members = powers * 5;
  const ms = async (...given: Parameters<typeof completionMs>) => Math.round(await completionMs(...given));
  completions.push({
    project,
    "hand-written ms": await ms(handWrittenProject(powers), members),
    "types alone": await ms(files, members),
    "with the plugin": await ms(files, members, { plugin: true }),
    "from declarations": await ms(prebuilt(files), members),
  });
}
console.table(completions);
