/** Data that cannot be read. The message names the line, where one is at fault. */
export class DataError extends Error {
  constructor(cause: string, line?: number) {
    super(line === undefined ? cause : `Line ${line}: ${cause}`);
  }
}

export const quoted = (text: string): string =>
  `"${text.length > 30 ? `${text.slice(0, 30)}…` : text}"`;

export function checkAmount(count: number, what: string, fewest: number, most: number): void {
  if (count > most) throw new DataError(`There are ${count} ${what}, and the limit is ${most}.`);
  if (count < fewest) throw new DataError(`It has ${count} ${what}, and needs ${fewest} or more.`);
}
