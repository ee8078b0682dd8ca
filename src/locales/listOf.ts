import { msg, verbatim, type Message } from './message.ts';

/** Whole labels, one after another with commas between them. */
export const listOf = (items: readonly Message[]): Message =>
  items.length === 0
    ? verbatim('')
    : items.reduce((earlier, next) => msg('{earlier}, {next}', { earlier, next }));
