import type { Move } from '../../../../core/move.ts';

/** The vector that a move's notes hold under this key. */
export const traced = ({ trace }: Move, key: string): number[] => trace.map((note) => note[key]);
