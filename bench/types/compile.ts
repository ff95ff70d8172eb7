import { basename, join } from "node:path";
import ts from "typescript";
import type { Files } from "./generate.js";

const OPTIONS = {
  target: ts.ScriptTarget.ES2022,
  lib: ["lib.es2023.d.ts"],
  module: ts.ModuleKind.NodeNext,
  types: [],
  strict: true,
  skipLibCheck: true,
  declaration: true,
};

/** Libraries are parsed once, however many projects are compiled. */
const parsed = new Map<string, ts.SourceFile | undefined>();

/** A program of files that exist only in memory. They import `lictor` as this folder would, so they get its build. */
function programOf(files: Files, options: ts.CompilerOptions) {
  const texts = new Map(
    Object.entries(files).map(([name, text]) => [
      join(import.meta.dirname, name).replaceAll("\\", "/"),
      text,
    ]),
  );
  const disk = ts.createCompilerHost(OPTIONS);
  return ts.createProgram(
    [...texts.keys()],
    { ...OPTIONS, ...options },
    {
      ...disk,
      fileExists: (path) => texts.has(path) || disk.fileExists(path),
      getSourceFile(path, version) {
        const text = texts.get(path);
        if (text !== undefined) return ts.createSourceFile(path, text, version);
        if (!parsed.has(path)) parsed.set(path, disk.getSourceFile(path, version));
        return parsed.get(path);
      },
    },
  );
}

const messages = (diagnostics: readonly ts.Diagnostic[]) =>
  diagnostics.map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, "\n"));

/** Checks a project, and then writes its declarations to memory. */
export function compile(files: Files, options: ts.CompilerOptions = {}) {
  const program = programOf(files, options);
  const start = process.cpuUsage();
  const errors = messages([...program.getSyntacticDiagnostics(), ...program.getSemanticDiagnostics()]);
  const checkMs = process.cpuUsage(start).user / 1000;
  const instantiations = program.getInstantiationCount();
  const declarations: Files = {};
  const { diagnostics } = program.emit(
    undefined,
    (path, text) => (declarations[basename(path)] = text),
    undefined,
    true,
  );
  return { errors: [...errors, ...messages(diagnostics)], instantiations, checkMs, declarations };
}
