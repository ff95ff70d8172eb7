// One file for all of these suites, since each file pays for starting its own databases.
import { beforeEach, describe } from "vitest";
import { seed } from "../conformance/seed.js";
import { newRecords } from "../promises/new-records.js";
import { recordsAndCallbacks } from "../promises/records-and-callbacks.js";
import { waysToRows } from "../promises/ways-to-rows.js";
import { conditions } from "../promises/conditions.js";
import { maskedRows } from "../promises/masked.js";
import { tokens } from "../promises/tokens.js";
import { onEveryPair } from "../support/pairs.js";
import { forgetDeclarations } from "../values/support.js";
import { assignableValues } from "../values/writes.js";
import { noninterference } from "./noninterference.js";
import { hiddenFields } from "./reads.js";
import { restrictedRecords } from "./restricted.js";
import { writtenFields } from "./writes.js";

onEveryPair("fields and values", (db) => {
  beforeEach(() => {
    forgetDeclarations(db.models);
    return seed(db);
  });

  describe("hidden fields", () => hiddenFields(db));
  describe("written fields", () => writtenFields(db));
  describe("two databases that differ only in hidden values", () => noninterference(db));
  describe("restricted records", () => restrictedRecords(db));
  describe("assignable values", () => assignableValues(db));
  describe("promises: a token", () => tokens(db));
  describe("promises: masked rows", () => maskedRows(db));
  describe("promises: ways to rows", () => waysToRows(db));
  describe("promises: records and callbacks", () => recordsAndCallbacks(db));
  describe("promises: a new record", () => newRecords(db));
  describe("promises: conditions", () => conditions(db));
});
