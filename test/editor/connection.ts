import { spawn } from "node:child_process";
import { once } from "node:events";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";

/** A file of one of the installed TypeScripts. */
export function fileOf(typescript: string, path: string): string {
  return join(dirname(createRequire(import.meta.url).resolve(`${typescript}/package.json`)), path);
}

/** Starts a server whose output is framed by Content-Length headers, as both tsserver's and LSP's is. */
export function connect<Message>(args: string[], onMessage: (message: Message) => void) {
  const child = spawn(process.execPath, args, { stdio: ["pipe", "pipe", "inherit"] });
  const exited = once(child, "exit");
  let buffer = Buffer.alloc(0);
  child.stdout.on("data", (chunk: Buffer) => {
    buffer = Buffer.concat([buffer, chunk]);
    for (;;) {
      const start = buffer.indexOf("\r\n\r\n") + 4;
      const end = start + Number(/Content-Length: (\d+)/.exec(buffer.toString("latin1", 0, start))?.[1]);
      if (!(end <= buffer.length)) return;
      onMessage(JSON.parse(buffer.toString("utf8", start, end)));
      buffer = buffer.subarray(end);
    }
  });
  return {
    pid: child.pid,
    write: (text: string) => child.stdin.write(text),
    /** Rejects when the server ends, so that a request to a dead one does not hang. */
    unlessDead: <Value>(answer: Promise<Value>) =>
      Promise.race([answer, exited.then(() => Promise.reject(new Error("The server ended.")))]),
    async close() {
      child.stdin.end();
      await exited;
    },
  };
}
