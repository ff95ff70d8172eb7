// After a hook's second `done`, Fastify runs the handler unless a response has been written, which may take a while.
import type { FastifyReply, FastifyRequest } from "fastify";
import { overtake } from "../../guard/overtaking.js";

/** What guards take turns on. A refused request that an error handler leads to the not-found handler starts afresh there. */
export function turnOf(request: FastifyRequest): object {
  return request.is404 ? request.raw : request;
}

/** Hands a refusal on. It is final if Fastify begins to answer it, and not if a hook goes on to try something else. */
export function refuse(request: FastifyRequest, reply: FastifyReply, handOn: () => void): void {
  const { send } = reply;
  let turn: object | undefined = turnOf(request);
  const watching = (...args: unknown[]): FastifyReply => {
    if (turn) overtake(turn);
    return Reflect.apply(send, reply, args) as FastifyReply;
  };
  reply.send = watching;
  try {
    handOn();
  } catch (error) {
    // Fastify is answering another error, and no caller is left to catch this one. Any other may be the refusal itself.
    if ((error as { code?: unknown } | null)?.code !== "FST_ERR_SEND_INSIDE_ONERR") throw error;
    request.log.error(error);
  } finally {
    turn = undefined;
    // A later hook may have wrapped it by now.
    if (reply.send === watching) reply.send = send;
  }
}
