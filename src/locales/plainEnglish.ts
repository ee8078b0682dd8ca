import type { Message } from './message.ts';

/**
 * The English of a message that has only `{name}` and `{name, number}` in it. Errors and the
 * catalogue keep to those, so that the library and the workers can do without the 25 kB translator.
 */
export const plainEnglish = ({ id, values = {} }: Message): string =>
  id.replace(/\{(\w+)(, number)?\}/g, (_, name: string, isNumber?: string) => {
    const value = values[name];
    if (typeof value === 'object') return plainEnglish(value);
    return isNumber ? value.toLocaleString('en-US') : String(value);
  });
