/** Spelt out, because Hono's own `ToSchema` takes different arguments from one 4.x release to the next. */
import type { Empty } from "../../base/mistake.js";
import type { RouteOf } from "../../guard/routes.js";

/** "/:id/files/:name{.+}" gives "id" | "name". */
type ParamsOf<Path> = Path extends `${infer Head}/${infer Rest}`
  ? ParamsOf<Head> | ParamsOf<Rest>
  : Path extends `:${infer Name}{${string}` | `:${infer Name}?`
    ? Name
    : Path extends `:${infer Name}`
      ? Name
      : never;

/** An action has no validator to say what it takes, so a client may send any query and body. */
type Input<Method, Path> = [ParamsOf<Path>] extends [infer Names extends string]
  ? ([Names] extends [never] ? Empty : { param: Record<Names, string> }) &
      (Method extends "get" ? Empty : { json?: unknown; form?: Record<string, string | File> }) & {
        query?: Record<string, string | string[]>;
      }
  : never;

/** One for each response that an action may give. Early 4.x releases type one as `{ data, format }`. */
type Endpoint<Answer, Given> = Answer extends {
  _data: infer Data;
  _status: infer Status;
  _format: infer Format;
}
  ? { input: Given; output: Data; outputFormat: Format; status: Status }
  : {
      input: Given;
      output: Answer extends { data: infer Data } ? Data : Empty;
      outputFormat: string;
      status: 200;
    };

/** Each action once for each of its routes: `[method, path, response]`. */
type Served<Actions> = {
  [Name in keyof Actions]: Actions[Name] extends (...args: never) => infer Answer
    ? readonly [...RouteOf<Name>, Awaited<Answer>]
    : never;
}[keyof Actions];

/** What Hono's RPC client knows of a controller. As a conditional it loses its name, which a declaration could not import. */
export type RpcSchema<Actions> = [Served<Actions>] extends [
  infer Routes extends readonly [string, string, unknown],
]
  ? {
      [Path in Routes[1]]: {
        [Route in Extract<Routes, readonly [string, Path, unknown]> as `$${Route[0]}`]: Endpoint<
          Route[2],
          Input<Route[0], Path>
        >;
      };
    }
  : never;
