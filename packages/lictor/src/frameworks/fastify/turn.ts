// After a hook's second `done`, Fastify runs the handler unless a response has been written, which may take a while.
import type { FastifyReply, FastifyRequest } from "fastify";
import { overtake, refuseOvertaking } from "../../guard/overtaking.js";

/** An error handler may lead a refused request to the not-found handler. */
export function requireInTurn(request: FastifyRequest): void {
  if (!request.is404) refuseOvertaking(request);
}

/** Hands a refusal on. It is final if Fastify begins to answer it, and not if a hook goes on to try something else. */
export function refuse(request: FastifyRequest, reply: FastifyReply, handOn: () => void): void {
  const { send } = reply;
  reply.send = (...args: unknown[]): FastifyReply => {
    overtake(request);
    return Reflect.apply(send, reply, args) as FastifyReply;
  };
  try {
    handOn();
  } finally {
    reply.send = send;
  }
}
