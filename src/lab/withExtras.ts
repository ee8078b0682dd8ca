import { withExtras } from '../catalogue/extras.ts';
import { CodedError } from '../locales/CodedError.ts';
import type { Lab } from './Lab.ts';

/** Does `action` now, or when the parts that it needs have loaded. A refusal becomes a notice. */
export function withExtrasOrNotify(lab: Lab, action: () => void): void {
  function notify(error: unknown): void {
    if (!(error instanceof CodedError)) throw error;
    lab.notify(error.description);
  }
  try {
    void withExtras(action)?.catch(notify);
  } catch (error) {
    notify(error);
  }
}
