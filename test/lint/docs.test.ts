import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import plugin from "../../packages/eslint-plugin/src/index.js";
import { lint, project } from "./support.js";

const settings = { guards: ["requireUser", "currentUser"] };
const config = plugin.configs.strict;
const root = project({
  "package.json": "{}",
  "prisma/schema.prisma": `
    model User {
      id String @id
      notes Note[]
      folders Folder[]
    }
    model Folder {
      id String @id
      ownerId String
      owner User @relation(fields: [ownerId], references: [id])
      notes Note[]
    }
    model Note {
      id String @id
      title String
      authorId String
      author User @relation(fields: [authorId], references: [id])
      folderId String
      folder Folder @relation(fields: [folderId], references: [id])
    }`,
});

describe.each(Object.keys(plugin.rules))("docs/rules/%s.md", (rule) => {
  const page = readFileSync(new URL(`../../docs/rules/${rule}.md`, import.meta.url), "utf8");
  const examples = Array.from(page.matchAll(/^```typescript\n([^]*?)^```$/gm), ([, code]) => code!);

  test("shows code that is reported and code that is not", () => {
    expect(new Set(examples.map((code) => code.includes("// reported")))).toEqual(new Set([true, false]));
  });

  test.each(examples)("example %# is reported on the lines it says", (code) => {
    const marked = code
      .split("\n")
      .flatMap((line, index) => (line.includes("// reported") ? [index + 1] : []));
    const messages = lint(code.replace(/\/\/ reported.*/g, ""), { settings, config, root });
    expect(
      messages.filter(({ ruleId, fatal }) => fatal || ruleId === `lictor/${rule}`).map(({ line }) => line),
    ).toEqual(marked);
  });
});
