#!/usr/bin/env node
import { main } from "../dist/introspect/command.js";

// `lictor introspect | head` closes the pipe early, which is no failure.
process.stdout.on("error", (error) => {
  if (error.code !== "EPIPE") throw error;
});

process.exitCode = await main(process.argv.slice(2));
