// Loaded with --import: when the process ends, writes what it used and the files that it read to descriptor 3.
import fs from "node:fs";
import { syncBuiltinESMExports } from "node:module";

const read = new Set();
const { readFileSync } = fs;
fs.readFileSync = (path, options) => {
  read.add(String(path));
  return readFileSync(path, options);
};
syncBuiltinESMExports();

process.on("exit", () => {
  const { userCPUTime, systemCPUTime, maxRSS } = process.resourceUsage();
  const usage = {
    cpu: (userCPUTime + systemCPUTime) / 1e6,
    wall: process.uptime(),
    megabytes: Math.round(maxRSS / 1024),
  };
  fs.writeFileSync(3, JSON.stringify({ ...usage, read: [...read] }));
});
