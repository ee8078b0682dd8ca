// What a worker sends back for a batch of jobs. An error is sent as data: left uncaught, it would
// look to the page just like a worker that is not allowed to run.

import { SettingsError } from '../core/settings/SettingsError.ts';
import { performAtOnce, type Job, type Outcome } from './job.ts';

export type Reply =
  | { readonly outcomes: Outcome[] }
  | { readonly refusal: ConstructorParameters<typeof SettingsError> }
  | { readonly error: { readonly name: string; readonly message: string } };

export function replyTo(jobs: readonly Job[]): Reply {
  try {
    return { outcomes: jobs.map(performAtOnce) };
  } catch (error) {
    if (error instanceof SettingsError)
      return { refusal: [error.key, error.value, error.requirement, error.related] };
    const { name, message } = error instanceof Error ? error : new Error(String(error));
    return { error: { name, message } };
  }
}

/** Throws what the job threw, if one did. */
export function outcomesOf(reply: Reply): Outcome[] {
  if ('refusal' in reply) throw new SettingsError(...reply.refusal);
  if ('error' in reply) throw Object.assign(new Error(), reply.error);
  return reply.outcomes;
}
