import { CodedError } from '../locales/CodedError.ts';
import type { Lab } from './Lab.ts';

/** Does `action`, and turns a refusal into a notice, whether it comes at once or later. */
export function orNotify(lab: Lab, action: () => void | Promise<void>): void {
  function notify(error: unknown): void {
    if (!(error instanceof CodedError)) throw error;
    lab.notify(error.description);
  }
  try {
    void action()?.catch(notify);
  } catch (error) {
    notify(error);
  }
}
