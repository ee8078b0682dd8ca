import type { Move } from '../../../../analysis/nextMove.ts';

/** The vector that a move's notes hold under this key. */
export const noted = ({ notes }: Move, key: string): number[] => notes.map((note) => note[key]);
