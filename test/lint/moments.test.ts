import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { expect, it, onTestFinished, vi } from "vitest";
import { DiskCache } from "../../packages/eslint-plugin/src/project/disk.js";
import { atOneMoment, lately } from "../../packages/eslint-plugin/src/project/lately.js";

it("reads a file once in an audit, and sees its changes before and after", () => {
  const folder = mkdtempSync(join(tmpdir(), "lictor-moment-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const path = join(folder, "guard.ts");
  const cache = new DiskCache((_path, text) => text, 1000);
  const afterWriting = (text) => (writeFileSync(path, text), cache.get(path));

  expect(afterWriting("a")).toBe("a");
  expect(atOneMoment(() => [afterWriting("bb"), afterWriting("ccc")])).toEqual(["bb", "bb"]);
  expect(atOneMoment(() => cache.get(path))).toBe("ccc");
  expect(afterWriting("dddd")).toBe("dddd");
});

it("lets answers grow old again once an audit has ended, even in an error", () => {
  vi.useFakeTimers();
  onTestFinished(() => void vi.useRealTimers());
  let looks = 0;
  const look = lately(() => ++looks);
  const later = () => (vi.advanceTimersByTime(60_000), look(""));

  expect(atOneMoment(() => [later(), later()])).toEqual([1, 1]);
  expect(() => atOneMoment(() => JSON.parse("{"))).toThrow(SyntaxError);
  expect([later(), later()]).toEqual([2, 3]);
});
