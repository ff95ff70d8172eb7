import type { Argument, Convention, Role } from "../../catalog/conventions.js";
import { INPUT_NAMES } from "../../catalog/requests.js";
import { Machine } from "../machine.js";
import { type Value, native, struct } from "../values/values.js";
import type { Style } from "./next.js";
import { partOf } from "./request.js";

function roleValue(machine: Machine, role: Role, name: string, next: Value): Value {
  if (role === "next") return next;
  if (role === "execution") return partOf(machine, "context");
  if (role === "credentials") return partOf(machine, name === "cookies" ? "cookies" : "headers");
  if (role === "request" && name === "url") return partOf(machine, "url");
  if (role !== "input") return partOf(machine, role, name);
  const value = partOf(machine, role, INPUT_NAMES.get(name) ?? name);
  return name.startsWith("get") ? native(() => value) : value;
}

function argumentValue(machine: Machine, argument: Argument, name: string, next: Value): Value {
  if (typeof argument === "string") return roleValue(machine, argument, name, next);
  const fields = Object.entries(argument).map(([key, role]): [string, Value] => [
    key,
    // Reading the path or the metadata is noted, so it waits until they are used.
    role === "path" || role === "metadata"
      ? { kind: "lazy", read: () => roleValue(machine, role, key, next) }
      : roleValue(machine, role, key, next),
  ]);
  const object = struct(fields);
  object.rest.initial = partOf(machine, "request");
  return object;
}

const MOST_ARGUMENTS = 6;

export function argumentsFor(machine: Machine, { parameters, rest }: Convention, next: Value): Value[] {
  const given = parameters.map((argument) => argumentValue(machine, argument, "input", next));
  while (rest && given.length < MOST_ARGUMENTS)
    given.push(roleValue(machine, rest, `argument${given.length}`, next));
  return given;
}

export function styleOf(machine: Machine, convention: Convention): Style {
  const { passes, returnsContext } = convention;
  return { passes, returnsContext, argumentsFor: (next) => argumentsFor(machine, convention, next) };
}
