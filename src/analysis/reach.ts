import type { Move } from '../core/move.ts';

/**
 * The corners, on two axes, of the region that the random numbers could send the particle to,
 * before any cap or wall: a box if they are drawn per coordinate, a parallelogram if per vector.
 */
export function reachOf(move: Move, axes: readonly number[], perVector: boolean): number[][] {
  if (!move.coefficients) return [];
  const { omega, phiP, phiG } = move.coefficients;
  const { position: x, velocity: v } = move;
  const [across, up] = axes.map((d) => {
    const coast = x[d] + omega * v[d];
    const own = phiP * (move.ownBest.position[d] - x[d]);
    const social = phiG * (move.guideBest.position[d] - x[d]);
    return [coast, coast + own, coast + own + social, coast + social];
  });
  if (perVector) return across.map((value, corner) => [value, up[corner]]);
  const [left, right] = [Math.min(...across), Math.max(...across)];
  const [bottom, top] = [Math.min(...up), Math.max(...up)];
  return [
    [left, bottom],
    [right, bottom],
    [right, top],
    [left, top],
  ];
}
