// The way to extraParts.ts. The site's build puts extrasOnDemand.ts in the place of this file.

import * as parts from './extraParts.ts';

/** On the site it throws until they have been loaded, so whatever can lead here goes through `withExtras`. */
export const extras = (): typeof parts => parts;

export const loadExtras = (): Promise<void> => Promise.resolve();

/** Does `action` now. If that fails for lack of the extras, it loads them and does it again. */
export const withExtras = <Result>(action: () => Result): Result | Promise<Result> => action();
