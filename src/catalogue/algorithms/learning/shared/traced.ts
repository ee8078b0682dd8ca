import type { Move } from '../../../../core/move.ts';

/** The vector that a move's trace holds under this key. */
export const traced = ({ trace }: Move, key: string): number[] => trace.map((entry) => entry[key]);
