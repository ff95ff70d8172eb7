// Follows docs/tutorial.md from an empty folder: runs its commands, saves its files and applies its changes.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, readFileSync, writeFileSync } from "node:fs";
import { type AddressInfo, createServer } from "node:net";
import { join } from "node:path";
import { expect, inject, it, onTestFinished } from "vitest";
import { blocksOf } from "../docs/samples.js";
import { env, run } from "./support.js";

async function freePort(): Promise<string> {
  const probe = createServer().listen(0, "127.0.0.1");
  await once(probe, "listening");
  const { port } = probe.address() as AddressInfo;
  await new Promise((resolve) => probe.close(resolve));
  return String(port);
}

async function serve(command: string, cwd: string, port: string): Promise<void> {
  const server = spawn("sh", ["-c", command], {
    cwd,
    env: { ...env, PORT: port },
    detached: true,
    stdio: ["ignore", "pipe", "inherit"],
  });
  // The whole group, as npx starts the server in a process of its own.
  onTestFinished(() => void (server.exitCode === null && process.kill(-server.pid!)));
  expect(String(await Promise.race([once(server.stdout, "data"), once(server, "exit")]))).toBe("Listening\n");
}

function applyDiff(path: string, diff: string): void {
  const side = (without: RegExp): string => diff.replace(without, "").replace(/^./gm, "");
  const [before, after] = [side(/^\+.*\n/gm), side(/^-.*\n/gm)];
  const text = readFileSync(path, "utf8");
  expect(text).toContain(before);
  writeFileSync(
    path,
    text.replace(before, () => after),
  );
}

/** In what a command is shown to print, "…" stands for any text. */
function patternOf(shown: string): RegExp {
  const parts = shown.split("…").map((part) =>
    part
      .trim()
      .replace(/[$()*+.?[\\\]^{|}]/g, "\\$&")
      .replace(/\s+/g, "\\s+"),
  );
  return new RegExp(`^\\s*${parts.join("[^]*")}\\s*$`);
}

it("does what the tutorial says", async () => {
  const { scratch, clone } = inject("sources");
  const port = await freePort();
  let folder = mkdtempSync(join(scratch, "tutorial-"));
  let commands = 0;

  for (const { info, code } of blocksOf("docs/tutorial.md")) {
    const [language] = info;
    const file = info.find((word) => word.startsWith("file="))?.slice("file=".length);
    if (file) {
      (language === "diff" ? applyDiff : writeFileSync)(join(folder, file), code);
    } else if (language === "sh" && info.includes("server")) {
      await serve(code, folder, port);
    } else if (language === "sh") {
      const printed = await run(folder, [
        "sh",
        "-ec",
        `${code.replace("/path/to/your/clone", clone)}echo; pwd`,
      ]);
      folder = printed.trim().split("\n").at(-1)!;
    } else {
      expect(language).toBe("console");
      for (const [, command, shown] of code.matchAll(/^\$ (.*)\n((?:(?!\$ ).*\n)*)/gm)) {
        const quiet = command!.replace("curl localhost:3000", `curl -s --noproxy '*' 127.0.0.1:${port}`);
        expect(await run(folder, ["sh", "-c", `PORT=${port} ${quiet} 2>&1 || true`])).toMatch(
          patternOf(shown!),
        );
        commands++;
      }
    }
  }
  expect(commands).toBeGreaterThan(6);
});
