#!/usr/bin/env node
import { setFlagsFromString } from "node:v8";
import { main } from "../dist/audit/command.js";

// The analysis is many small functions that call each other. Compiling them into one another takes a quarter of an
// audit's CPU time, and the result runs no faster.
setFlagsFromString("--no-turbo-inlining");

// `lictor-audit | head` closes the pipe early, which is no failure.
process.stdout.on("error", (error) => {
  if (error.code !== "EPIPE") throw error;
});

process.exitCode = main(process.argv.slice(2));
