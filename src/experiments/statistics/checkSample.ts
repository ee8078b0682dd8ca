/** Throws unless there are values and all are numbers. ±Infinity is allowed, since it has a rank. */
export function checkSample(name: string, values: readonly number[]): void {
  if (values.length === 0) throw new RangeError(`${name} is empty, and needs at least one value.`);
  const index = values.findIndex((value) => typeof value !== 'number' || Number.isNaN(value));
  if (index >= 0)
    throw new RangeError(`${name} has ${values[index]} at index ${index}, which is not a number.`);
}
