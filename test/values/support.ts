/* eslint-disable @typescript-eslint/no-explicit-any -- the tests' helpers take any model */
import { InvalidError } from "lictor";
import { expect } from "vitest";
import { stateOf } from "../../packages/lictor/src/scope/base-scope.js";
import { valueRules } from "../../packages/lictor/src/scope/writing/value-rules.js";
import { failureOf } from "../conformance/seed.js";

/** Declarations last as long as their model, and opening a database for each test would be slow. */
export function forgetDeclarations(models: object): void {
  for (const model of Object.values(models)) valueRules.delete(stateOf(model)!.table);
}

export async function issuesOf(write: () => unknown): Promise<any> {
  const error = await failureOf(write);
  expect(error).toBeInstanceOf(InvalidError);
  return error.issues;
}

export const notListed = (field: string) => [{ field, message: "is not one of the allowed values" }];
export const blank = (field: string) => [{ field, message: "cannot be blank" }];
