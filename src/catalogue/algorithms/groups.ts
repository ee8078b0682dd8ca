// For swarms that fall into tribes or sub-swarms.

export const range = (count: number): number[] => Array.from({ length: count }, (_, k) => k);

/** The member with the lowest cost. The first wins a tie. */
export const bestOf = (members: readonly number[], cost: ArrayLike<number>): number =>
  members.reduce((best, one) => (cost[one] < cost[best] ? one : best));

/** The member with the highest cost. The last loses a tie. */
export const worstOf = (members: readonly number[], cost: ArrayLike<number>): number =>
  members.reduce((worst, one) => (cost[one] < cost[worst] ? worst : one));

/** The lowest number not in use, so that a group keeps its colour as others come and go. */
export const freeLabel = (used: readonly number[]): number =>
  range(used.length + 1).find((label) => !used.includes(label))!;

export const counted = (count: number, thing: string): string =>
  `${count} ${thing}${count === 1 ? '' : 's'}`;
