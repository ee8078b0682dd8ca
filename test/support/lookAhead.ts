import { movesInSlices } from '../../src/analysis/nextMove.ts';
import { finish } from '../../src/core/task.ts';

export const movesOf = (engine, isWanted, most) => finish(movesInSlices(engine, isWanted, most));

/** Null if the particle has no turn in the coming iteration. */
export const nextMove = (engine, particle) => movesOf(engine, (one) => one === particle)[0] ?? null;

export const moveAtTurn = (engine, turn) => movesOf(engine, (_, one) => one === turn)[0] ?? null;
