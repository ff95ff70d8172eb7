import type { LictorError } from "../base/errors.js";
import { errorResponse } from "./errors.js";

/** What a GraphQL client is told. `http` is where servers look for a status. Only a 401 sets it: other refusals concern one field. */
export function graphqlErrorOf(error: LictorError): { message: string; extensions: Record<string, unknown> } {
  const { status, headers, body } = errorResponse(error);
  const { message, ...details } = body;
  // Apollo Server reads headers from a Map, and others from an object's properties.
  const http = { status, headers: Object.assign(new Map(Object.entries(headers)), headers) };
  return { message, extensions: { ...details, status, ...(status === 401 && { http }) } };
}
