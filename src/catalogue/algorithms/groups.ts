// For swarms that fall into tribes or sub-swarms.

import { isBetter } from '../../core/isBetter.ts';

export function range(count: number): number[] {
  const numbers: number[] = [];
  for (let k = 0; k < count; k++) numbers.push(k);
  return numbers;
}

/** The member that is best. The first wins a tie. */
export const bestOf = (members: readonly number[], cost: ArrayLike<number>): number =>
  members.reduce((best, one) => (isBetter(cost[one], cost[best]) ? one : best));

/** The member that is worst. The last loses a tie. */
export const worstOf = (members: readonly number[], cost: ArrayLike<number>): number =>
  members.reduce((worst, one) => (isBetter(cost[one], cost[worst]) ? worst : one));

/** The lowest number not in use, so that a group keeps its colour as others come and go. */
export const freeLabel = (used: readonly number[]): number =>
  range(used.length + 1).find((label) => !used.includes(label))!;
