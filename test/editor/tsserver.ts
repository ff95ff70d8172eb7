import { basename, join } from "node:path";
import type ts from "typescript";
import { connect, fileOf } from "./connection.js";
import { lineAndOffset, offsetOf, type Workspace } from "./workspace.js";

type Response = ts.server.protocol.Response;
type Location = ts.server.protocol.Location;
type FileEdits = ts.server.protocol.FileCodeEdits;

/** A real tsserver, and the little of an editor that it takes to drive one. Edits stay in memory. */
export function startTsserver(typescript: string, { root, files }: Workspace, ...flags: string[]) {
  const waiting = new Map<number, (response: Response) => void>();
  const server = connect<Response>(
    [fileOf(typescript, "lib/tsserver.js"), "--disableAutomaticTypingAcquisition", ...flags].concat(
      "--pluginProbeLocations",
      root,
    ),
    (message) => waiting.get(message.request_seq)?.(message),
  );
  const texts = { ...files };
  let sent = 0;

  async function request<Answer extends { body?: unknown }>(command: string, args?: object) {
    const seq = ++sent;
    server.write(`${JSON.stringify({ seq, type: "request", command, arguments: args })}\n`);
    const response = await server.unlessDead(new Promise<Response>((resolve) => waiting.set(seq, resolve)));
    if (!response.success) throw new Error(response.message);
    return response.body as NonNullable<Answer["body"]>;
  }

  async function write(changed: Record<string, string>) {
    Object.assign(texts, changed);
    const openFiles = Object.entries(changed).map(([name, text]) => ({
      file: join(root, name),
      fileContent: text,
    }));
    await request("updateOpen", { openFiles });
  }

  const positionOf = (text: string, { line, offset }: Location) =>
    text.split("\n", line - 1).reduce((sum, each) => sum + each.length + 1, offset - 1);

  return {
    pid: server.pid,
    texts,
    request,
    write,
    close: server.close,
    reset: () =>
      write(
        Object.fromEntries(Object.entries(files).filter(([name, text]) => !sent || texts[name] !== text)),
      ),
    at: (name: string, marked: string) => ({
      file: join(root, name),
      ...lineAndOffset(texts[name]!, offsetOf(texts[name]!, marked)),
    }),

    /** A span's line, with the span marked: `power.ts: «notes»: () => Note,`. */
    show({ file, start, end }: ts.server.protocol.FileSpan) {
      const line = texts[basename(file)]!.split("\n")[start.line - 1]!;
      const [from, to] = [start.offset - 1, end.offset - 1];
      return `${basename(file)}: ${`${line.slice(0, from)}«${line.slice(from, to)}»${line.slice(to)}`.trim()}`;
    },

    async apply(edits: readonly FileEdits[]) {
      const changed = edits.map(({ fileName, textChanges }) => {
        const before = texts[basename(fileName)]!;
        const after = textChanges
          .map(({ start, end, newText }) => ({
            from: positionOf(before, start),
            to: positionOf(before, end),
            newText,
          }))
          .sort((left, right) => left.from - right.from)
          .reduceRight(
            (text, { from, to, newText }) => text.slice(0, from) + newText + text.slice(to),
            before,
          );
        return [basename(fileName), after];
      });
      await write(Object.fromEntries(changed));
    },

    async diagnostics(name: string) {
      const found = await request<ts.server.protocol.SemanticDiagnosticsSyncResponse>(
        "semanticDiagnosticsSync",
        {
          file: join(root, name),
        },
      );
      return found as ts.server.protocol.Diagnostic[];
    },
  };
}
