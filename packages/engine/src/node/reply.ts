import { InputError, LimitError, PolicyError } from '@subcover/types';

/** A task's result. An error loses its class between threads, so bad input travels as data. */
export type Reply =
  | { readonly result: unknown }
  | { readonly policyFault: string }
  | { readonly place: string; readonly problem: string; readonly isLimit: boolean };

export async function replyTo(task: () => unknown): Promise<Reply> {
  try {
    return { result: await task() };
  } catch (error) {
    if (error instanceof PolicyError) return { policyFault: error.message };
    if (!(error instanceof InputError)) throw error;
    return { place: error.place, problem: error.problem, isLimit: error instanceof LimitError };
  }
}

export function resultOf(reply: Reply): unknown {
  if ('result' in reply) return reply.result;
  if ('policyFault' in reply) throw new PolicyError(reply.policyFault);
  throw new (reply.isLimit ? LimitError : InputError)(reply.place, reply.problem);
}
