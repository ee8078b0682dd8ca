// extras.ts as the site has it. It must export the same.

import { CodedError } from '../locales/CodedError.ts';
import { coded } from '../locales/message.ts';
import type * as always from './extras.ts';

const NOT_LOADED = new CodedError(
  coded(
    'script-not-loaded',
    'A part of the lab’s script did not load. Check the connection, and try again.',
  ),
);

let parts: ReturnType<typeof always.extras> | undefined;

export const extras: typeof always.extras = () => {
  if (!parts) throw NOT_LOADED;
  return parts;
};

export const loadExtras: typeof always.loadExtras = async () => {
  parts ??= await import('./extraParts.ts').catch(() => Promise.reject(NOT_LOADED));
};

export const withExtras: typeof always.withExtras = (action) => {
  try {
    return action();
  } catch (error) {
    if (error !== NOT_LOADED) throw error;
    return loadExtras().then(action);
  }
};
